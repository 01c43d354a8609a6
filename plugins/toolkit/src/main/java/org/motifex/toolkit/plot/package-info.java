/** The plots, each described once against the drawing interface. */
@NullMarked
package org.motifex.toolkit.plot;

import org.jspecify.annotations.NullMarked;
