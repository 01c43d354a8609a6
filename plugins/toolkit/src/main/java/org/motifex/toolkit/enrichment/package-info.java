/** Tests of whether more peaks than controls hold a site. */
@NullMarked
package org.motifex.toolkit.enrichment;

import org.jspecify.annotations.NullMarked;
