/** How alike motifs are: their alignment without gaps, their similarity, and groups of near-duplicates. */
@NullMarked
package org.motifex.toolkit.similarity;

import org.jspecify.annotations.NullMarked;
