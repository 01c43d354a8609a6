/** The commands {@code scan} and {@code merge}. */
@NullMarked
package org.motifex.scan;

import org.jspecify.annotations.NullMarked;
