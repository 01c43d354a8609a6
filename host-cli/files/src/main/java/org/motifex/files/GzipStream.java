package org.motifex.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * The members of a gzip file (RFC 1952), one after another. The JDK's reader takes any fault in a later member's header
 * for the end of the data, and cannot tell that a BGZF file was cut between two blocks. Both would lose records.
 */
final class GzipStream extends BulkStream {
    private static final int HAS_HEADER_CHECK = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int BGZF_FIELD = 'B' | 'C' << 8;

    private final InputStream stored;
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 16).limit(0);
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private boolean inMember;
    private boolean isBgzf;
    private boolean lacksEndMarker;

    GzipStream(InputStream stored) {
        this(stored, false);
    }

    /** Goes on from between two members. The end marker is lacking if the last was a BGZF block with content. */
    GzipStream(InputStream stored, boolean lacksEndMarker) {
        this.stored = stored;
        this.lacksEndMarker = lacksEndMarker;
    }

    @Override
    int readSome(byte[] buffer, int offset, int length) throws IOException {
        while (inMember || startMember()) {
            int count = inflate(buffer, offset, length);
            if (count > 0) {
                checksum.update(buffer, offset, count);
                return count;
            }
            if (inflater.finished()) {
                endMember();
            } else if (!fill()) {
                throw new EOFException();
            }
        }
        return -1;
    }

    private int inflate(byte[] buffer, int offset, int length) throws ZipException {
        try {
            inflater.setInput(pending);
            return inflater.inflate(buffer, offset, length);
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
    }

    private boolean startMember() throws IOException {
        if (!fill()) {
            if (lacksEndMarker) {
                throw new EOFException(); // BGZF ends with an empty block
            }
            return false;
        }
        if (number(1) != 0x1f || number(1) != 0x8b || number(1) != 8) {
            throw new ZipException("it holds bytes that are not gzip");
        }
        int flags = number(1);
        skipStored(6); // the time, the level and the system
        isBgzf = false;
        if ((flags & HAS_EXTRA) != 0) {
            readExtraFields();
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        skipStored((flags & HAS_HEADER_CHECK) != 0 ? 2 : 0);
        inflater.reset();
        checksum.reset();
        inMember = true;
        return true;
    }

    private void readExtraFields() throws IOException {
        int left = number(2);
        while (left >= 4) {
            isBgzf |= number(2) == BGZF_FIELD;
            int size = Math.min(number(2), left - 4);
            skipStored(size);
            left -= 4 + size;
        }
        skipStored(left);
    }

    private void endMember() throws IOException {
        if (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten()) {
            throw new ZipException("its checksum is wrong");
        }
        inMember = false;
        lacksEndMarker = isBgzf && inflater.getBytesWritten() > 0;
    }

    /** Reads a little-endian number. */
    private int number(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            if (!fill()) {
                throw new EOFException();
            }
            value |= Byte.toUnsignedInt(pending.get()) << (8 * i);
        }
        return value;
    }

    private void skipStored(int bytes) throws IOException {
        for (int i = 0; i < bytes; i++) {
            number(1);
        }
    }

    private boolean fill() throws IOException {
        if (!pending.hasRemaining()) {
            int count = stored.read(pending.array());
            pending.position(0).limit(Math.max(0, count));
        }
        return pending.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        stored.close();
    }
}
