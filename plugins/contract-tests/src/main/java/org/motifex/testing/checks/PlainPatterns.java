package org.motifex.testing.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.motifex.api.Probability;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Chunk;

/** The matches of a {@link Composite} of required parts, by trying every way to fill its slots. */
final class PlainPatterns implements ChunkScanner {
    private final Composite composite;
    private final int minScore;
    private final Map<Part, Target> targets = new HashMap<>();
    private final Map<Part, ChunkScanner> scanners = new HashMap<>();

    private PlainPatterns(Composite composite, int minScore, SearchContext context) {
        this.composite = composite;
        this.minScore = minScore;
        composite.required().stream().flatMap(List::stream).forEach(part -> {
            Target target = context.calibrate(part.motif(), Cutoff.NONE);
            targets.put(part, target);
            scanners.put(
                    part,
                    context.scanner(
                            List.of(new Query(part.model(), target.minScore().orElse(Score.LIMIT))), 0));
        });
    }

    /** The reference scanner of a query, if it is for a pattern of matrices with no forbidden part. */
    static Optional<ChunkScanner> of(Query query, SearchContext context) {
        return query.model() instanceof Composite composite
                        && composite.forbidden().isEmpty()
                        && composite.required().stream()
                                .flatMap(List::stream)
                                .allMatch(part -> part.motif().model() instanceof Columns)
                ? Optional.of(new PlainPatterns(composite, query.minScore(), context))
                : Optional.empty();
    }

    @Override
    public void scan(Chunk chunk, MatchSink matches) {
        composite.choices().forEach(choice -> fill(choice, List.of(), Probability.ONE, chunk, matches));
    }

    private void fill(List<Part> choice, List<Match> filled, Probability chance, Chunk chunk, MatchSink matches) {
        if (filled.size() == choice.size()) {
            int start = filled.stream().mapToInt(Match::start).min().orElseThrow();
            if (start >= chunk.from() && start < chunk.to() && Target.score(chance) >= minScore) {
                matches.accept(
                        0, start, filled.stream().mapToInt(Match::end).max().orElseThrow(), Target.score(chance));
            }
            return;
        }
        Part part = choice.get(filled.size());
        for (Match match : Match.all(Objects.requireNonNull(scanners.get(part)), starts(part, filled, chunk))) {
            Probability own = Objects.requireNonNull(targets.get(part)).pValue(match.score());
            fill(choice, Stream.concat(filled.stream(), Stream.of(match)).toList(), chance.times(own), chunk, matches);
        }
    }

    private static Chunk starts(Part part, List<Match> filled, Chunk chunk) {
        IntUnaryOperator inside = index -> Math.max(chunk.begin(), Math.min(chunk.end(), index));
        return part.range()
                .map(range -> {
                    Match earlier = filled.get(range.from());
                    int origin = (int) range.origin(earlier.start(), earlier.end());
                    return chunk.starting(
                            inside.applyAsInt(origin + range.min()), inside.applyAsInt(origin + range.max() + 1));
                })
                .orElse(chunk.starting(chunk.begin(), chunk.end()));
    }
}
