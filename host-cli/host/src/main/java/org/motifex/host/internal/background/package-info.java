/** Backgrounds: naming them, estimating them, their files, their fit to sequences, and random sequence from them. */
@NullMarked
package org.motifex.host.internal.background;

import org.jspecify.annotations.NullMarked;
