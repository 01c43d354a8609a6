package org.motifex.host.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Utf8Text;

/** Where results go. A file appears under its name only at {@link #commit}; closing without that leaves nothing. */
public abstract class Output implements AutoCloseable {
    private final String name;
    private final OutputStream stream;

    Output(String name, OutputStream stream) {
        this.name = name;
        this.stream = new BufferedOutputStream(stream, 1 << 16);
    }

    /** A stream that belongs to someone else, such as standard output. */
    public static Output to(String name, OutputStream stream) {
        return new StreamOutput(name, stream);
    }

    /**
     * A file, which must be none of the run's inputs.
     *
     * @throws InputException if it is one, or cannot be created
     */
    public static Output to(Path file, Collection<Path> inputs) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                return new StreamOutput(file.toString(), Files.newOutputStream(file)); // a device or a named pipe
            }
            for (Path named : inputs) {
                Path input = named.toString().equals("-")
                        ? Path.of("/dev/stdin")
                        : named; // it may be redirected from a file
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new InputException(
                            Location.of(file.toString()), "the output would overwrite an input", "choose another name");
                }
            }
            return FileOutput.create(file);
        } catch (IOException e) {
            throw fault(file.toString(), e);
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

    /** Declares the output complete. */
    public final void commit() {
        try {
            stream.flush();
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
        String reason = e instanceof NoSuchFileException
                ? "no such folder"
                : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return new InputException(
                Location.of(name), "cannot be written (" + reason + ")", "free some room, or write somewhere else");
    }

    @Override
    public abstract void close();
}
