package org.motifex.files;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is defined by its reading of many bytes at once. */
abstract class BulkStream extends InputStream {

    /** Reads at least one byte into a range that is not empty, or returns -1 at the end. */
    abstract int readSome(byte[] buffer, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readSome(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public final int read(byte[] buffer, int offset, int length) throws IOException {
        return length == 0 ? 0 : readSome(buffer, offset, length);
    }
}
