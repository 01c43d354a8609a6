/**
 * The command {@code variants}. Data flows from lines of VCF to edits of the genome, to pairs of alleles with their
 * flanks, to effects on motifs.
 */
@NullMarked
package org.motifex.plugins.variants;

import org.jspecify.annotations.NullMarked;
