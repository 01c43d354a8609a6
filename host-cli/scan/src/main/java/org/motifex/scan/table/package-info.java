/** From ordered hits to the table that the user asked for: q-values, the best hit of each motif, and the text. */
@NullMarked
package org.motifex.scan.table;

import org.jspecify.annotations.NullMarked;
