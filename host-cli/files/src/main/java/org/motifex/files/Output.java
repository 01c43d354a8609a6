package org.motifex.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Utf8Text;

/** Where results go. A file appears under its name only at {@link #commit}; closing without that leaves nothing. */
public abstract class Output implements AutoCloseable {
    private final String name;
    private final OutputStream stream;
    private final boolean compressed;

    Output(String name, OutputStream stored) throws IOException {
        OutputStream packed = Compression.apply(name, stored);
        this.name = name;
        this.stream = new BufferedOutputStream(packed, 1 << 16);
        this.compressed = packed != stored;
    }

    /** A stream that belongs to someone else, such as standard output. */
    public static Output to(String name, OutputStream stream) {
        try {
            return new StreamOutput(name, stream, false);
        } catch (IOException e) {
            throw fault(name, e);
        }
    }

    /**
     * A file, device, pipe or descriptor, compressed if its name says so. It must be none of the run's inputs.
     *
     * @throws InputException if it is one, or cannot be written
     */
    public static Output to(Path file, Collection<Path> inputs) {
        String name = file.toString();
        if (file.toAbsolutePath().toString().contains("\ufffd")) { // Java has lost the bytes that stood there
            throw new InputException(Location.of(name), "the path is not valid UTF-8", "choose another name");
        }
        Compression.check(name);
        try {
            Path target = follow(file);
            OptionalInt descriptor = Descriptors.named(target);
            if (descriptor.isPresent()) {
                refuseInputs(name, Descriptors.path(descriptor.getAsInt()), inputs);
                return new StreamOutput(name, Descriptors.open(descriptor.getAsInt()), false);
            }
            refuseInputs(name, file, inputs);
            return isSpecial(file)
                    ? new StreamOutput(name, Files.newOutputStream(file), true)
                    : FileOutput.create(name, target);
        } catch (IOException e) {
            throw fault(name, e);
        }
    }

    /** Follows symbolic links up to a descriptor or a file, which need not exist. */
    private static Path follow(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < 40; links++) {
            Path folder = Objects.requireNonNullElse(path.getParent(), path);
            if (Files.notExists(folder)) {
                throw new InputException(
                        Location.of(file.toString()),
                        "there is no folder " + (links == 0 ? file.getParent() : folder),
                        "create it first");
            }
            path = folder.toRealPath().resolve(Objects.requireNonNullElse(path.getFileName(), path));
            if (!Files.isSymbolicLink(path) || Descriptors.named(path).isPresent()) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new IOException("too many levels of symbolic links");
    }

    /** Whether a path is a device, a pipe or anything else that exists and is not a regular file. */
    public static boolean isSpecial(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    /** Refuses an output that leads to the same regular file as one of the inputs. */
    public static void refuseInputs(String name, Path file, Collection<Path> inputs) {
        for (Path input : inputs) {
            if (isSameFile(file, input.toString().equals("-") ? Path.of("/dev/stdin") : input)) {
                throw new InputException(
                        Location.of(name), "the output would overwrite an input, " + input, "write to another file");
            }
        }
    }

    /** Whether two paths lead to one regular file. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isRegularFile(one) && Files.isSameFile(one, other);
        } catch (IOException e) { // the other does not exist
            return false;
        }
    }

    /** Writes bytes. */
    public final void write(byte[] bytes) {
        try {
            stream.write(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes text that is already encoded. */
    public final void write(Utf8Text text) {
        try {
            text.writeTo(stream);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes text as UTF-8. */
    public final void write(CharSequence text) {
        write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** A view for code that writes to a stream. Closing it leaves this open. */
    public final OutputStream asStream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                try {
                    stream.write(bytes, offset, length);
                } catch (IOException e) {
                    throw failure(e);
                }
            }
        };
    }

    /** Declares the output complete. */
    public final void commit() {
        try {
            if (compressed) {
                stream.close(); // only now, so that a failed run's data is seen to be truncated
            } else {
                stream.flush();
            }
            publish();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    abstract void publish() throws IOException;

    RuntimeException failure(IOException e) {
        return fault(name, e);
    }

    private static InputException fault(String name, IOException e) {
        String given = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        String reason = e instanceof AccessDeniedException
                ? "permission denied"
                : Objects.requireNonNullElse(given, "no file can be made there").toLowerCase(Locale.ROOT);
        String remedy = reason.matches(".*(space|quota).*")
                ? "free some room, or write somewhere else"
                : reason.contains("descriptor") ? "open it for writing first" : "write somewhere else";
        return new InputException(Location.of(name), "cannot be written (" + reason + ")", remedy);
    }

    @Override
    public abstract void close();
}
