/** The command background, which estimates Markov chains. */
@NullMarked
package org.motifex.plugins.background;

import org.jspecify.annotations.NullMarked;
