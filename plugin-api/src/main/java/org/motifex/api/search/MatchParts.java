package org.motifex.api.search;

import java.util.List;
import java.util.Optional;
import org.motifex.api.Probability;

/**
 * What an engine can say of a match beyond its place and score.
 *
 * @param spans the parts, in the order in which the model names them
 * @param probability the hit's p-value, if the model is scored by that
 */
public record MatchParts(List<Span> spans, Optional<Probability> probability) {
    /** A part that runs from index {@code start} of the chunk's codes up to but not including {@code end}. */
    public record Span(String name, int start, int end) {}

    /** Copies the spans. */
    public MatchParts {
        spans = List.copyOf(spans);
    }

    /** The parts of a match whose p-value follows from its score. */
    public static MatchParts of(Span... spans) {
        return new MatchParts(List.of(spans), Optional.empty());
    }
}
