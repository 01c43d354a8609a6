package org.motifex.api.command;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
     * The report, if one is wanted. That of a command which never asks for it has its summary, its picture and its table.
     */
    Optional<Report> report();

    /** Adds a line to the summary, such as {@code hits 15 found}, which is shown once the results are complete. */
    void summarise(String line);

    /** Says how far the work is, from 0 to 1 or NaN if that is unknown, and in a few words. Any thread may call it. */
    void progress(double fraction, String note);
}
