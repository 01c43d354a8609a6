package org.motifex.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** UTF-16 text, as Windows tools save it, read as UTF-8. */
final class Utf16Stream extends BulkStream {
    private final Reader reader;
    private final char[] characters = new char[1 << 12];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf16Stream(InputStream bytes, Charset byteOrder) {
        reader = new InputStreamReader(bytes, byteOrder);
    }

    @Override
    int readSome(byte[] buffer, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(buffer, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!pending.hasRemaining()) {
            int count = reader.read(characters, 0, characters.length - 1);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(characters[count - 1])) {
                count += Math.max(0, reader.read(characters, count, 1));
            }
            pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
