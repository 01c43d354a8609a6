/**
 * The one place that decides how many tests a motif makes in the sequences read, and how many hits to expect of them.
 * Each model says what it needs as a footprint.
 */
@NullMarked
package org.motifex.host.internal.count;

import org.jspecify.annotations.NullMarked;
