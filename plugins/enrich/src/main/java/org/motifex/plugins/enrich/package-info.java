/** The command {@code enrich}: which known motifs peaks have more often than controls do. */
@NullMarked
package org.motifex.plugins.enrich;

import org.jspecify.annotations.NullMarked;
