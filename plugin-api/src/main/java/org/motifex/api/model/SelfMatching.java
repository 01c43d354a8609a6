package org.motifex.api.model;

import java.util.List;
import org.motifex.api.sequence.Chunk;

/**
 * A model that brings its own matcher: the road for a motif class that fits no other model. It needs no engine or
 * method of its own. The host sees to records, strands and threads, and its p-values come from simulation.
 */
public interface SelfMatching extends Model {

    /** A named part of a match, from index {@code start} of the chunk's codes up to but not including {@code end}. */
    record Part(String name, int start, int end) {}

    /** Takes the matches of one chunk, from the thread that called {@link SelfMatching#match}. */
    @FunctionalInterface
    interface Matches {
        /**
         * Takes a match. Position p of {@link Chunk#asSequence} has the index {@code chunk.begin() + p - 1}.
         *
         * @param start the index of its first code
         * @param end the index after its last
         * @param score its {@link Score}, in thousandths
         */
        void add(int start, int end, int score);

        /**
         * Takes a match with what only the matcher knows of it.
         *
         * @param parts within the match; none unless the model {@linkplain Model#hasParts has parts}
         * @param values one for each column of the model's {@code HitAnnotation}, or none to leave them to that
         */
        default void add(int start, int end, int score, List<Part> parts, List<String> values) {
            add(start, end, score);
        }
    }

    /**
     * Reports, once each and in any order, every match that starts in the chunk's range and scores at least {@code
     * minScore}. Other matches within the readable residues may be reported too, and are passed over. The chunk is a
     * piece of one strand of one record. Many threads call this at once, and it must let the exceptions of {@code
     * matches} through.
     */
    void match(Chunk chunk, int minScore, Matches matches);
}
