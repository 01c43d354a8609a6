package org.motifex.scan.shard;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.files.Decoding;
import org.motifex.files.Input;
import org.motifex.files.ScratchFile;

/** The bytes of a shard, to be read from any offset. A compressed shard is unpacked into a scratch file. */
final class ShardBytes implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 14;

    private final Path path;
    private @Nullable ScratchFile unpacked;

    ShardBytes(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    /** Makes the bytes ready to be read, and counts them. */
    long unpack() throws IOException {
        Input file = Input.of(path);
        long size = file.size()
                .orElseThrow(() -> new InputException(
                        Location.of(file.name()), "a shard cannot come from a pipe", "name its file"));
        try (InputStream stored = new BufferedInputStream(file.openStored())) {
            if (!Decoding.isCompressed(stored)) {
                return size;
            }
            try (InputStream bytes = Decoding.open(stored)) {
                ScratchFile scratch = new ScratchFile();
                unpacked = scratch;
                scratch.append(bytes);
                return scratch.size();
            }
        }
    }

    /** A stream from an offset. Only the one that was opened last may be read. */
    DataInputStream at(long offset) throws IOException {
        return unpacked != null
                ? unpacked.input(offset)
                : new DataInputStream(new BufferedInputStream(
                        Channels.newInputStream(Files.newByteChannel(path).position(offset)), BUFFER_BYTES));
    }

    @Override
    public void close() {
        if (unpacked != null) {
            unpacked.close();
        }
    }
}
