/** The command plot and its kinds. */
@NullMarked
package org.motifex.plugins.plots;

import org.jspecify.annotations.NullMarked;
