package org.motifex.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The bytes of what should be one block of BGZF: a gzip member whose header states its size. */
final class BgzfBlock {
    private static final int HEADER_BYTES = 18;
    private static final int TRAILER_BYTES = 8;
    private static final int MAX_CONTENT_BYTES = 1 << 16;

    /** Gzip with an extra field and no other. The time, the level and the system follow, and may be anything. */
    private static final byte[] OPENING = {0x1f, (byte) 0x8b, 8, 4};

    /** Six extra bytes: the name BC, the length 2, and then the size of the block less one. */
    private static final byte[] EXTRA = {6, 0, 'B', 'C', 2, 0};

    private static final int EXTRA_AT = 10;

    private final byte[] stored;

    private BgzfBlock(byte[] stored) {
        this.stored = stored;
    }

    /** Reads a block, or whatever stands in the place of its header. */
    static BgzfBlock read(InputStream in) throws IOException {
        byte[] header = in.readNBytes(HEADER_BYTES);
        byte[] stored = Arrays.copyOf(header, Math.max(header.length, statedSize(header)));
        int length = header.length + in.readNBytes(stored, header.length, stored.length - header.length);
        return new BgzfBlock(length == stored.length ? stored : Arrays.copyOf(stored, length));
    }

    /** Zero if the header is not the one that bgzip writes. */
    private static int statedSize(byte[] bytes) {
        boolean usual = bytes.length >= HEADER_BYTES
                && Arrays.equals(bytes, 0, OPENING.length, OPENING, 0, OPENING.length)
                && Arrays.equals(bytes, EXTRA_AT, EXTRA_AT + EXTRA.length, EXTRA, 0, EXTRA.length);
        return usual ? littleEndian(bytes).getChar(EXTRA_AT + EXTRA.length) + 1 : 0;
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Whether the header is in order and as many bytes follow as it states, so that another block may come next. */
    boolean isWhole() {
        return stored.length >= HEADER_BYTES + TRAILER_BYTES && stored.length == statedSize(stored);
    }

    /** The content, if all is well with the block. */
    Optional<ByteBuffer> inflate() {
        int trailer = stored.length - TRAILER_BYTES;
        int size = isWhole() ? littleEndian(stored).getInt(trailer + Integer.BYTES) : -1;
        if (size < 0 || size > MAX_CONTENT_BYTES) {
            return Optional.empty();
        }
        Inflater inflater = new Inflater(true);
        try {
            // The spare byte lets the inflater go on to the end of its input.
            byte[] content = new byte[size + 1];
            inflater.setInput(stored, HEADER_BYTES, trailer - HEADER_BYTES);
            boolean fits = inflater.inflate(content) == size && inflater.finished() && inflater.getRemaining() == 0;
            CRC32 checksum = new CRC32();
            checksum.update(content, 0, size);
            return fits && (int) checksum.getValue() == littleEndian(stored).getInt(trailer)
                    ? Optional.of(ByteBuffer.wrap(content, 0, size))
                    : Optional.empty();
        } catch (DataFormatException e) {
            return Optional.empty();
        } finally {
            inflater.end();
        }
    }

    /** The bytes as they were read. */
    InputStream stored() {
        return new ByteArrayInputStream(stored);
    }
}
