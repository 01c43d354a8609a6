package org.motifex.api.search;

import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/** Prepared queries. Many threads scan with one instance at once, each its own chunk. */
@FunctionalInterface
public interface ChunkScanner {

    /**
     * Reports, once each and in any order, the matches that start in the chunk's range, end within its readable
     * residues and attain their query's score. The sink may abandon the scan with an unchecked exception, after which
     * the scanner must still be usable.
     */
    void scan(Chunk chunk, MatchSink matches);

    /**
     * Scans for a caller that wants only the best match of each query in each record. The scanner may leave out any
     * match that another of its query outscores in the same record, but none that ties for the best, so that the
     * caller can choose among those without bias. By default it leaves out nothing.
     */
    default void scanBest(Chunk chunk, MatchSink matches) {
        scan(chunk, matches);
    }

    /**
     * Whether this scanner may be given many short records as one chunk, with {@link Alphabet#separator} between them.
     * That is right if a match depends only on its own residues and never includes a separator.
     */
    default boolean takesJoinedRecords() {
        return false;
    }
}
