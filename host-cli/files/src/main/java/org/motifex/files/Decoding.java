package org.motifex.files;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;

/** Turns stored bytes into text, by their content and never by a file's name. */
public final class Decoding {
    private static final int HEAD_BYTES = 1 << 16;
    private static final int MAX_TEXT_MEGABYTES = 256;

    /** A text takes about this many times its size once it is decoded, split into lines and parsed. */
    private static final int TEXT_OVERHEAD = 32;

    /** However short a line is, it may become a motif or an interval. */
    private static final int HEAP_BYTES_PER_LINE = 512;

    /** A download of a compressed file is sometimes compressed again. */
    private static final int MAX_LAYERS = 3;

    /** In a signature, any ASCII character but NUL. */
    private static final int ASCII = -1;

    private static final int[] GZIP = {0x1f, 0x8b};
    private static final int[] GZIP_WITH_EXTRA_FIELD = {0x1f, 0x8b, 8, 4};
    private static final int[] XZ = {0xfd, '7', 'z', 'X', 'Z'};
    private static final int[] ZSTD = {0x28, 0xb5, 0x2f, 0xfd};

    private Decoding() {}

    /** The bytes decompressed, in UTF-8 if they were in UTF-16, and with no byte-order mark. */
    public static InputStream open(InputStream stored) throws IOException {
        return open(stored, 1);
    }

    /** Likewise, with BGZF inflated by other threads if more than one is allowed. Closing the stream ends them. */
    public static InputStream open(InputStream stored, int threads) throws IOException {
        InputStream bytes = new BufferedInputStream(new Blocking(stored));
        try {
            for (int layer = 0; layer < MAX_LAYERS && isCompressed(bytes); layer++) {
                bytes = new BufferedInputStream(decompressed(bytes, threads));
            }
            if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, ASCII, 0, ASCII, 0)) {
                bytes = new BufferedInputStream(new Utf16Stream(bytes, StandardCharsets.UTF_16LE));
            } else if (startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0, ASCII, 0, ASCII)) {
                bytes = new BufferedInputStream(new Utf16Stream(bytes, StandardCharsets.UTF_16BE));
            }
            if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
                bytes.skipNBytes(3);
            }
            return bytes;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    /** Whether a stream, which must support marks, starts with compressed data. Nothing is consumed. */
    public static boolean isCompressed(InputStream bytes) throws IOException {
        return startsWith(bytes, GZIP) || startsWith(bytes, XZ) || isBzip2(bytes) || isZstd(bytes);
    }

    /** A skippable frame, with which pzstd starts, has 16 signatures. */
    private static boolean isZstd(InputStream bytes) throws IOException {
        for (int first = 0x50; first <= 0x5f; first++) {
            if (startsWith(bytes, first, 0x2a, 0x4d, 0x18)) {
                return true;
            }
        }
        return startsWith(bytes, ZSTD);
    }

    /** "BZh" alone could start a protein, so the block size and the mark of a block or of the end must follow. */
    private static boolean isBzip2(InputStream bytes) throws IOException {
        return startsWith(bytes, 'B', 'Z', 'h', ASCII, '1', 'A', 'Y', '&')
                || startsWith(bytes, 'B', 'Z', 'h', ASCII, 0x17);
    }

    private static InputStream decompressed(InputStream bytes, int threads) throws IOException {
        if (threads > 1 && startsWith(bytes, GZIP_WITH_EXTRA_FIELD)) {
            return new ParallelGzipStream(bytes, threads);
        }
        if (startsWith(bytes, GZIP)) {
            return new GzipStream(bytes);
        }
        if (isZstd(bytes)) {
            return ZstdStream.of(bytes);
        }
        return startsWith(bytes, XZ) ? UnpackedStream.xz(bytes) : UnpackedStream.bzip2(bytes);
    }

    private static boolean startsWith(InputStream bytes, int... magic) throws IOException {
        bytes.mark(magic.length);
        try {
            for (int expected : magic) {
                int found = bytes.read();
                if (expected == ASCII ? found < 1 || found > 0x7f : found != expected) {
                    return false;
                }
            }
            return true;
        } finally {
            bytes.reset();
        }
    }

    /**
     * All that is left of a stream from {@link #open}, as UTF-8 if it is valid as that and as Windows-1252 otherwise.
     */
    static String text(String name, InputStream bytes) throws IOException {
        bytes.mark(HEAD_BYTES);
        ForeignFile.checkSmallText(name, new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1));
        bytes.reset();
        long heap = Runtime.getRuntime().maxMemory();
        int megabytes = (int) Math.min(MAX_TEXT_MEGABYTES, (heap >> 20) / TEXT_OVERHEAD + 1);
        byte[] all = bytes.readNBytes(megabytes << 20);
        if (bytes.read() >= 0) {
            throw tooLarge(name, megabytes + " MB", megabytes < MAX_TEXT_MEGABYTES);
        }
        long lines = heap / HEAP_BYTES_PER_LINE;
        if (all.length > lines
                && IntStream.range(0, all.length).filter(i -> all[i] == '\n').count() > lines) {
            throw tooLarge(name, lines + " lines", true);
        }
        return text(all);
    }

    static String text(byte[] all) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(all))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(all, Charset.forName("windows-1252"));
        }
    }

    private static InputException tooLarge(String name, String limit, boolean heapHelps) {
        return new InputException(
                Location.of(name),
                "over " + limit + " is too much for any but a sequence file",
                "give sequences last, and motif files after -m; or split it"
                        + (heapHelps ? ", or set MOTIFEX_JAVA_OPTS=-Xmx8g" : ""));
    }

    /** Never asks how much is available, which fails on a named pipe. */
    private static final class Blocking extends FilterInputStream {
        Blocking(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 0;
        }
    }
}
