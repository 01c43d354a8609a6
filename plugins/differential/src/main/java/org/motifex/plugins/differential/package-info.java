/**
 * Discovery of the motifs that tell peaks from controls. {@link org.motifex.plugins.differential.Search} has the steps.
 */
@NullMarked
package org.motifex.plugins.differential;

import org.jspecify.annotations.NullMarked;
