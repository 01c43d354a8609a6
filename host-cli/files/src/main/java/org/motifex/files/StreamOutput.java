package org.motifex.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Output that its reader sees as it is written. */
final class StreamOutput extends Output {
    private final Closeable owned;

    StreamOutput(String name, OutputStream stream, boolean isOwned) throws IOException {
        super(name, stream);
        this.owned = isOwned ? stream : OutputStream.nullOutputStream();
    }

    @Override
    void publish() {}

    @Override
    RuntimeException failure(IOException e) {
        // Java gives no error number. The launcher keeps the system's messages in English.
        return String.valueOf(e.getMessage()).contains("pipe") ? new ReaderGone() : super.failure(e);
    }

    @Override
    public void close() {
        try {
            owned.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
