package org.motifex.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/**
 * Bzip2 or xz data, however many streams were joined, with faults reported as gzip's are. Only this class names the two
 * libraries, so a run that meets neither format loads neither.
 */
final class UnpackedStream extends BulkStream {
    private final InputStream unpacked;

    private UnpackedStream(InputStream unpacked) {
        this.unpacked = unpacked;
    }

    static InputStream bzip2(InputStream stored) throws IOException {
        try {
            return new UnpackedStream(new BZip2CompressorInputStream(stored, true));
        } catch (IOException e) {
            throw explained(e);
        }
    }

    static InputStream xz(InputStream stored) throws IOException {
        try {
            return new UnpackedStream(new XZInputStream(stored));
        } catch (IOException e) {
            throw explained(e);
        }
    }

    @Override
    int readSome(byte[] buffer, int offset, int length) throws IOException {
        try {
            return unpacked.read(buffer, offset, length);
        } catch (IOException e) {
            throw explained(e);
        }
    }

    private static IOException explained(IOException e) {
        // The bzip2 reader has no type of its own for an early end.
        return e instanceof EOFException || String.valueOf(e.getMessage()).contains("end of stream")
                ? new EOFException()
                : new ZipException(e.getMessage());
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }
}
