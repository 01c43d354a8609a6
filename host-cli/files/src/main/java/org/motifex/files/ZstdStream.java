package org.motifex.files;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.ZipException;

/**
 * Zstd data of any number of frames, with faults reported as gzip's are. Only this class names the library, so a run
 * that meets no zstd does not load it.
 */
final class ZstdStream extends BulkStream {
    /** The widest window that {@code zstd --long} writes is 2 GB. Only what a frame needs is allocated. */
    private static final int MAX_WINDOW_LOG = 31;

    private final InputStream unpacked;

    private ZstdStream(InputStream unpacked) {
        this.unpacked = unpacked;
    }

    static InputStream of(InputStream stored) throws IOException {
        try {
            return new ZstdStream(new ZstdInputStreamNoFinalizer(new LastByteAlone(stored)).setLongMax(MAX_WINDOW_LOG));
        } catch (LinkageError e) {
            throw new Unsupported(
                    "the zstd decoder cannot be started from the temporary folder",
                    "set TMPDIR to a folder that is writable and not mounted noexec, or unpack the"
                            + " file with 'zstd -d'");
        }
    }

    @Override
    int readSome(byte[] buffer, int offset, int length) throws IOException {
        try {
            return unpacked.read(buffer, offset, length);
        } catch (ZstdIOException e) {
            throw explained(e);
        }
    }

    private static IOException explained(ZstdIOException e) {
        long code = e.getErrorCode();
        if (code == Zstd.errDictionaryWrong()) {
            return new Unsupported("the zstd data needs a dictionary", "unpack it with 'zstd -d -D DICTIONARY'");
        }
        if (code == Zstd.errMemoryAllocation() || code == Zstd.errFrameParameterWindowTooLarge()) {
            return new Unsupported(
                    "the window of the zstd data does not fit in memory", "compress it again without --long");
        }
        // The library has no code of its own for an early end.
        return String.valueOf(e.getMessage()).contains("Truncated")
                ? new EOFException()
                : new ZipException(e.getMessage());
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }

    /**
     * The library takes the data for whole if any frame ended in the last piece that it read, even if another began
     * there. When that piece is one byte, it does so only if the last frame ended.
     */
    private static final class LastByteAlone extends PushbackInputStream {
        LastByteAlone(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count <= 1) {
                return count;
            }
            unread(buffer[offset + count - 1]);
            return count - 1;
        }
    }
}
