package org.motifex.api.motif;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.motifex.api.InputException;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;

/** A kind of motif file. Files are told apart by content, never by name. */
public interface MotifFormat extends Plugin {
    /** Ends the note on an entry that is empty or unsupported. The host counts such notes in one warning. */
    String SKIPPED = " and is skipped";

    /** How sure a format is that a file is its own. The surest format reads the file. */
    enum Recognition {
        /** The file is not of this format. */
        NO,
        /** The file has this format's shape, which others share. */
        PLAUSIBLE,
        /** The file bears this format's marks. If it is broken, this format can best say how. */
        CERTAIN
    }

    /** Looks at a file without reading all of it. */
    Recognition recognises(TextFile file);

    /**
     * Reads every motif, in the file's order.
     *
     * @param notes takes one line about anything passed over, which the user then sees
     * @throws InputException if the file breaks the format
     */
    List<MotifSource> read(TextFile file, Consumer<String> notes);

    /**
     * Whether {@link #read} can take the file as aligned sites. Where a matrix is to be built, this is asked first, so
     * a format can claim there a file that it leaves to others in a search.
     */
    default boolean recognisesSites(TextFile file) {
        return false;
    }

    /** The way to write matrices in this format; empty if it is only read. */
    default Optional<MatrixWriter> writer() {
        return Optional.empty();
    }

    /** Whether one of this format's options gives it the file, however sure of it other formats are. */
    default boolean isChosen(TextFile file, Settings settings) {
        return false;
    }

    /**
     * Reads the entries that another format skips in a file that it is about to read, such as PROSITE's profiles. They
     * follow that format's motifs. A format that supplies entries need not recognise the file.
     *
     * @param format the name of that other format
     */
    default List<MotifSource> supplement(String format, TextFile file, Consumer<String> notes) {
        return List.of();
    }

    /**
     * As {@link #read(TextFile, Consumer)}, but with no note on the skipped entries that a {@link #supplement} has
     * read. The host calls this one.
     *
     * @param supplied the IDs of those entries
     */
    default List<MotifSource> read(TextFile file, Set<String> supplied, Consumer<String> notes) {
        return read(file, notes);
    }
}
