/** The command random, which writes random sequence. */
@NullMarked
package org.motifex.plugins.random;

import org.jspecify.annotations.NullMarked;
