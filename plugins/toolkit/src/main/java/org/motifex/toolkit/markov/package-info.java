/** Counts of words, and the Markov chains that they estimate. */
@NullMarked
package org.motifex.toolkit.markov;

import org.jspecify.annotations.NullMarked;
