package org.motifex.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.zip.ZipException;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.TextFile;

/** A file or standard input, before anything is known of its content. */
public final class Input {
    private final Path path;
    private final Optional<Checksums> checksums;

    private Input(Path path, Optional<Checksums> checksums) {
        this.checksums = checksums;
        this.path = path;
    }

    /**
     * The file at a path, or standard input for {@code -}.
     *
     * @throws InputException if there is no such file or it is a folder
     */
    public static Input of(Path path) {
        Input input = new Input(path, Optional.empty());
        if (!input.isStandardInput()) {
            if (!Files.exists(path)) {
                throw input.fault(new NoSuchFileException(path.toString()));
            }
            if (Files.isDirectory(path)) {
                throw new InputException(Location.of(input.name()), "this is a folder", "name the files in it");
            }
        }
        return input;
    }

    Input summedIn(Checksums sums) {
        return new Input(path, Optional.of(sums));
    }

    private boolean isStandardInput() {
        return path.toString().equals("-");
    }

    /** What messages call it. */
    public String name() {
        return isStandardInput() ? "standard input" : path.toString();
    }

    /** The number of stored bytes of a regular file. A pipe has none, and can be opened only once. */
    public OptionalLong size() {
        try {
            return isStandardInput() || !Files.isRegularFile(path)
                    ? OptionalLong.empty()
                    : OptionalLong.of(Files.size(path));
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** Opens the bytes as they are stored. */
    public InputStream openStored() throws IOException {
        InputStream stored = isStandardInput() ? System.in : Files.newInputStream(path);
        return checksums.isPresent() ? checksums.get().watch(path, stored) : stored;
    }

    /** Reads the whole of a small text file. */
    public TextFile readText() {
        try (InputStream bytes = Decoding.open(openStored())) {
            return TextFile.of(name(), Decoding.text(name(), bytes));
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** Reads a text file of any length line by line. The lines are as {@link #readText} gives them. */
    public void readLines(BiConsumer<String, Location> receiver) {
        readLines(false, receiver);
    }

    /** Likewise, and for a caller that may want VCF, without refusing that as a mistaken file. */
    public void readLines(boolean takesVcf, BiConsumer<String, Location> receiver) {
        try (InputStream bytes = Decoding.open(openStored())) {
            TextLines.read(name(), bytes, takesVcf, receiver);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** The one line that tells the user about a failure to read this input. */
    public InputException fault(IOException e) {
        Location where = Location.of(name());
        if (e instanceof NoSuchFileException) {
            return new InputException(where, "no such file", "check the name and the folder");
        }
        if (e instanceof AccessDeniedException) {
            return new InputException(where, "permission denied", "ask for the right to read it");
        }
        if (e instanceof Unsupported unsupported) {
            return unsupported.at(where);
        }
        if (e instanceof EOFException) {
            return new InputException(where, "the compressed data is truncated", "copy or download the file again");
        }
        if (e instanceof ZipException) {
            return new InputException(
                    where,
                    "the compressed data is corrupt (" + e.getMessage() + ")",
                    "copy or download the file again");
        }
        return new InputException(where, "cannot be read (" + e.getMessage() + ")", "check the file and its disk");
    }
}
