package org.motifex.scan.shard;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.RecordSink;
import org.motifex.api.sequence.Alphabet;
import org.motifex.files.Input;

/**
 * A stored shard that has been found whole. It holds, in this order and with numbers big-endian: a line of text with
 * the format's version; the hits; the {@link RecordLog}; the {@link ShardLabel}; in the first shard, the {@link
 * Outline}; the offsets of the log and of the label; and the CRC-32C of all that.
 */
record ShardFile(ShardBytes bytes, int version, ShardLabel label, long recordsAt, long labelAt) {
    private static final String MAGIC = "motifex shard format ";
    private static final int VERSION = 2;
    private static final int TRAILER_BYTES = 2 * Long.BYTES + Integer.BYTES;

    static final byte[] HEADER = (MAGIC + VERSION + "\n").getBytes(StandardCharsets.US_ASCII);

    /**
     * Reads a file once through, to check it.
     *
     * @throws InputException if it is no shard, of another version, or damaged
     */
    static ShardFile open(ShardBytes bytes) {
        try {
            long size = bytes.unpack();
            int version = versionOf(bytes);
            if (size < HEADER.length + TRAILER_BYTES) {
                throw damaged(bytes.path());
            }
            int checksum = checksum(bytes, size - Integer.BYTES);
            long recordsAt;
            long labelAt;
            try (DataInputStream trailer = bytes.at(size - TRAILER_BYTES)) {
                recordsAt = trailer.readLong();
                labelAt = trailer.readLong();
                if (trailer.readInt() != checksum) {
                    throw damaged(bytes.path());
                }
            }
            try (DataInputStream label = bytes.at(labelAt)) {
                return new ShardFile(bytes, version, ShardLabel.read(label), recordsAt, labelAt);
            }
        } catch (IOException e) {
            throw fault(bytes.path(), e);
        }
    }

    Path path() {
        return bytes.path();
    }

    /** The outline, which only the first shard has. */
    Outline outline() {
        try (DataInputStream input = bytes.at(labelAt)) {
            ShardLabel.read(input);
            return Outline.read(input, version);
        } catch (IOException e) {
            throw fault(path(), e);
        }
    }

    void replayRecords(Alphabet alphabet, RecordSink sink) {
        try (DataInputStream input = bytes.at(recordsAt)) {
            RecordLog.replay(input, alphabet, sink);
        } catch (IOException e) {
            throw fault(path(), e);
        }
    }

    DataInputStream openHits() throws IOException {
        return bytes.at(HEADER.length);
    }

    static InputException fault(Path path, IOException e) {
        return e instanceof EOFException ? damaged(path) : Input.of(path).fault(e);
    }

    private static int versionOf(ShardBytes bytes) throws IOException {
        Path path = bytes.path();
        try (DataInputStream input = bytes.at(0)) {
            String start = new String(input.readNBytes(HEADER.length + 8), StandardCharsets.ISO_8859_1);
            Matcher header = Pattern.compile(MAGIC + "(\\d+)\n").matcher(start);
            if (!header.lookingAt()) {
                throw (MAGIC + VERSION).startsWith(start)
                        ? damaged(path)
                        : new InputException(
                                Location.of(path.toString()),
                                "this is not a shard",
                                "name the files that 'motifex scan --shard' wrote");
            }
            if (!header.group(1).matches("[1-" + VERSION + "]")) {
                throw new InputException(
                        Location.of(path.toString()),
                        "the shard has format " + header.group(1) + ", and this Motifex reads formats 1 to " + VERSION,
                        "merge with the version that scanned");
            }
            return Integer.parseInt(header.group(1));
        }
    }

    private static int checksum(ShardBytes bytes, long length) throws IOException {
        Checksum checksum = new CRC32C();
        byte[] buffer = new byte[1 << 16];
        try (DataInputStream input = bytes.at(0)) {
            for (long left = length; left > 0; left -= buffer.length) {
                int count = (int) Math.min(left, buffer.length);
                input.readFully(buffer, 0, count);
                checksum.update(buffer, 0, count);
            }
        }
        return (int) checksum.getValue();
    }

    private static InputException damaged(Path path) {
        return new InputException(
                Location.of(path.toString()), "the shard is truncated or damaged", "copy it or scan it again");
    }
}
