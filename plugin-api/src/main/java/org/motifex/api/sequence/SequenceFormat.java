package org.motifex.api.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;

/**
 * A kind of sequence file. The host decompresses the file, turns UTF-16 into UTF-8 and drops a byte-order mark, so a
 * format sees bytes in which ASCII means itself. Lines may end in LF, CRLF or CR.
 */
public interface SequenceFormat extends Plugin {

    /** Whether a file that begins with this text (its first kilobytes, one character for each byte) is of this kind. */
    boolean recognises(String head);

    /** Whether such a beginning says that the file holds protein. Its first residues may lie far beyond. */
    default boolean statesProtein(String head) {
        return false;
    }

    /**
     * Streams every record to the sink, in memory that does not depend on the length of a record or a line.
     *
     * @param source the file's name, for messages
     * @throws InputException if the file breaks the format
     */
    void read(String source, InputStream bytes, SequenceSink sink) throws IOException;

    /** Likewise, for a format that has {@link #options}. The host calls this one. */
    default void read(String source, InputStream bytes, SequenceSink sink, Settings settings) throws IOException {
        read(source, bytes, sink);
    }

    /**
     * Opens a file of this kind for random access. The file is given as it is stored, so it may be compressed.
     *
     * @return an index for the caller to close, or none if the file can only be {@linkplain #read streamed}
     * @throws InputException if there is an index that does not fit the file
     */
    default Optional<SequenceIndex> index(Path file) throws IOException {
        return Optional.empty();
    }

    /** Likewise, for a format that has {@link #options}. The host calls this one. */
    default Optional<SequenceIndex> index(Path file, Settings settings) throws IOException {
        return index(file);
    }
}
