package org.motifex.api.command;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.motifex.api.Plugin;
import org.motifex.api.graphics.Picture;

/**
 * Where a command's results go: to the user's files and terminal, or to a Java caller. A command has one main result: a
 * table, a text or a picture.
 */
public interface Results {
    /** Begins the main result as a table, in the {@link SharedOptions#TABLE_FORMAT}. */
    Table table(List<Column> columns);

    /** The main result as bytes, which the host closes. */
    OutputStream stream();

    /** Adds to the main result as text. */
    default void write(String text) {
        try {
            stream().write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the picture. It is the main result, unless the command takes {@link SharedOptions#PLOT}. */
    void picture(Picture picture);

    /** The file that an {@link Option#output} names, if it names one. The host closes it. */
    Optional<OutputStream> file(Option<Path> option);

    /**
     * The report, if one is wanted. That of a command which never asks for it has its summary, its picture and its
     * table.
     */
    Optional<Report> report();

    /** Adds a line to the summary, such as {@code hits 15 found}, which is shown once the results are complete. */
    void summarise(String line);

    /**
     * Shows how far the work is until the run ends. Both are asked now and then, from another thread.
     *
     * @param fraction from 0 to 1, or NaN if that is unknown
     */
    void progress(DoubleSupplier fraction, Supplier<String> note);

    /** The file that the main result goes to, if it goes to one. */
    default Optional<Path> path() {
        return Optional.empty();
    }

    /** Whether a person sees the main result as it is written. */
    default boolean isScreen() {
        return false;
    }

    /**
     * Says which hit writer or motif format the main result is in, so that a file name which suggests another draws a
     * warning.
     *
     * @param option the option that chooses the format, such as {@code --format}
     */
    default void declareFormat(Plugin format, String option) {}

    /** Likewise for a further file. */
    default void declareFormat(Option<Path> file, Plugin format, String option) {}
}
