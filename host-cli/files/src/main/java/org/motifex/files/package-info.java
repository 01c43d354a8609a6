/**
 * Bytes in and out: decompression and text decoding, solved once for every reader, and output that is whole or absent.
 */
@NullMarked
package org.motifex.files;

import org.jspecify.annotations.NullMarked;
