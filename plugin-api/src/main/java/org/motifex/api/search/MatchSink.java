package org.motifex.api.search;

import java.util.List;
import org.motifex.api.model.Model;

/** Takes the matches that an engine finds in one chunk, from the thread that called the engine. */
@FunctionalInterface
public interface MatchSink {

    /**
     * Takes a match.
     *
     * @param query the query's index in the list that was prepared
     * @param start the index of the match's first code
     * @param end the index after its last
     * @param score its score, in thousandths
     */
    void accept(int query, int start, int end, int score);

    /** Takes a match of a model that {@link Model#hasParts has parts}. A sink with no use for them drops them. */
    default void accept(int query, int start, int end, int score, MatchParts parts) {
        accept(query, start, end, score);
    }

    /** Takes a match with its values in the columns of its model's annotation. A sink may drop them too. */
    default void accept(int query, int start, int end, int score, MatchParts parts, List<String> values) {
        accept(query, start, end, score, parts);
    }
}
