package org.motifex.files;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.motifex.api.InputException;
import org.motifex.api.Location;

/**
 * A temporary file that is written and then read. It has no name once open, so that not even a kill leaves it behind.
 */
public final class ScratchFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final FileChannel channel;
    private final DataOutputStream output;

    /** Creates the file in the folder that {@code java.io.tmpdir} names. */
    public ScratchFile() {
        try {
            channel = FileChannel.open(
                    Files.createTempFile("motifex", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw fault(e);
        }
        output = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES));
    }

    /** Where to write. */
    public DataOutputStream output() {
        return output;
    }

    /**
     * Writes all that is left of a stream.
     *
     * @throws IOException only if the stream cannot be read
     */
    public void append(InputStream source) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
            try {
                output.write(buffer, 0, count);
                output.flush();
            } catch (IOException e) {
                throw fault(e);
            }
        }
    }

    /** Reads from the start all that was written. Closing the stream leaves the file open for another reading. */
    public DataInputStream input() throws IOException {
        return input(0);
    }

    /** Likewise from an offset. Only the stream that was opened last may be read. */
    public DataInputStream input(long offset) throws IOException {
        output.flush();
        return new DataInputStream(
                new BufferedInputStream(Channels.newInputStream(channel.position(offset)), BUFFER_BYTES)) {
            @Override
            public void close() {}
        };
    }

    /** The number of bytes written. */
    public long size() throws IOException {
        output.flush();
        return channel.size();
    }

    /** The one line that tells the user about a failure of a scratch file. */
    public static InputException fault(IOException e) {
        return new InputException(
                Location.of(System.getProperty("java.io.tmpdir")),
                "cannot hold a temporary file (" + e.getMessage() + ")",
                "free some room there, or set TMPDIR to another folder");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw fault(e);
        }
    }
}
