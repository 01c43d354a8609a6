package org.motifex.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The SHA-256 of each {@link Input} that a run opens. It is taken as the stored bytes go by, so pipes have one too. */
public final class Checksums {
    private final Map<Path, Meter> meters = new LinkedHashMap<>();

    /**
     * The checksum of the first bytes of an input.
     *
     * @param whole whether those are all of its bytes, which is false only for a pipe that was left unfinished
     */
    public record Sum(Path path, long bytes, String sha256, boolean whole) {}

    /** An input whose bytes are summed here as they are read. */
    public Input input(Path path) {
        return Input.of(path).summedIn(this);
    }

    /** Reads a file for its checksum alone. */
    public static Sum of(Path file) {
        try (Meter meter = new Meter(Files.newInputStream(file))) {
            meter.transferTo(OutputStream.nullOutputStream());
            return meter.sum(file);
        } catch (IOException e) {
            throw Input.of(file).fault(e);
        }
    }

    synchronized InputStream watch(Path path, InputStream stored) {
        Meter earlier = meters.get(path);
        if (earlier != null && earlier.ended) {
            return stored;
        }
        Meter meter = new Meter(stored);
        meters.put(path, meter);
        return meter;
    }

    /** The inputs in the order of their first use. Only a file that was never read to its end is read again. */
    public synchronized List<Sum> finish() {
        return meters.entrySet().stream()
                .map(entry -> entry.getValue().ended
                                || Input.of(entry.getKey()).size().isEmpty()
                        ? entry.getValue().sum(entry.getKey())
                        : of(entry.getKey()))
                .toList();
    }

    private static final class Meter extends BulkStream {
        private final InputStream stored;
        private final MessageDigest digest;
        private long count;
        private volatile boolean ended;

        Meter(InputStream stored) {
            this.stored = stored;
            try {
                digest = MessageDigest.getInstance("SHA-256");
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every JVM must have SHA-256", e);
            }
        }

        Sum sum(Path path) {
            return new Sum(path, count, HexFormat.of().formatHex(digest.digest()), ended);
        }

        @Override
        int readSome(byte[] buffer, int offset, int length) throws IOException {
            int read = stored.read(buffer, offset, length);
            if (read < 0) {
                ended = true;
            } else {
                digest.update(buffer, offset, read);
                count += read;
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            stored.close();
        }
    }
}
