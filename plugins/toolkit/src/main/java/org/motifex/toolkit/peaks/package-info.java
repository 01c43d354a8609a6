/** The peaks that a command asks about, and the controls that they are compared with. */
@NullMarked
package org.motifex.toolkit.peaks;

import org.jspecify.annotations.NullMarked;
