/** Matrices with a weight for each pair of neighbouring bases: reading, building, searching and p-values. */
@NullMarked
package org.motifex.plugins.dinucleotide;

import org.jspecify.annotations.NullMarked;
