/** The commands {@code compare} and {@code cluster}, which say which motifs resemble each other. */
@NullMarked
package org.motifex.plugins.compare;

import org.jspecify.annotations.NullMarked;
