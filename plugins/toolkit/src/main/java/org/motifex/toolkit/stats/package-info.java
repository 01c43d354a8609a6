/** Questions about chance that the tables and the plots share. */
@NullMarked
package org.motifex.toolkit.stats;

import org.jspecify.annotations.NullMarked;
