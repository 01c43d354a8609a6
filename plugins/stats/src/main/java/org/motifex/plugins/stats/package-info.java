/** The command stats, which says how likely motifs are by chance. */
@NullMarked
package org.motifex.plugins.stats;

import org.jspecify.annotations.NullMarked;
