package org.motifex.plugins.automaton;

import java.util.Optional;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ExpectedHits;

/** The mean numbers of an expression's matches on one strand, with more care than a scan can take. For one thread. */
final class ExpressionCounts {
    /** The share of the work limit that goes to the count of hits, which is the lesser figure. */
    private static final int SHARE = 20;

    private final ReportedHits hits;
    private final ExpectedStarts starts;
    private final Lazy<Optional<ExpectedHits>> withoutNested;
    private final Lazy<ExpectedHits> bound;

    ExpressionCounts(ReportedHits hits, WorkLimit limit) {
        this.hits = hits;
        starts = new ExpectedStarts(new LanguageTranslation(hits.language()), hits.background());
        WorkLimit share = new WorkLimit(Math.max(WorkLimit.SMALL.transitions(), limit.transitions() / SHARE));
        withoutNested = new Lazy<>(() -> hits.exactly(share).or(hits::sampled));
        bound = new Lazy<>(hits::bounded);
    }

    /** Bounds on the places at which a match begins, nested or not, unless the automaton is too large. */
    Optional<Bracket> starts(long length) {
        return starts.in(length);
    }

    /** The hits that a scan reports. */
    HitRate reported(long length) {
        boolean drops = ReportedHits.dropsNested(hits.language());
        Optional<ExpectedHits> known = drops ? withoutNested.get().orElseThrow() : Optional.empty();
        return known.map(expected -> rate(expected, length))
                .or(() -> starts(length)
                        .map(all -> drops
                                ? new HitRate(hits.chance(), all.upper(), Accuracy.UPPER_BOUND)
                                : new HitRate(hits.chance(), all.middle(), Accuracy.EXACT)))
                .orElseGet(() -> rate(bound.get().orElseThrow(), length));
    }

    private HitRate rate(ExpectedHits expected, long length) {
        return new HitRate(hits.chance(), expected.in(length), expected.accuracy());
    }
}
