package org.motifex.plugins.patterns;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.pattern.Part;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;

/** The cut-offs and p-values of one pattern's parts, each worked out once. Not for several threads. */
final class PartTargets {
    private final SearchContext context;
    private final Map<Part, Target> targets = new HashMap<>();
    private final Map<Part, Target> reweighed = new HashMap<>();

    PartTargets(SearchContext context) {
        this.context = context;
    }

    /**
     * The part as it would be searched for alone.
     *
     * @throws InputException if it can never match, which would silence an AND and void a NOT
     */
    Target of(Part part) {
        return targets.computeIfAbsent(part, this::calibrate);
    }

    /** How often the part's matches occur. P-values say that only if the background is the search's own. */
    Target chances(Part part) {
        return reweighed.computeIfAbsent(part, unused -> context.reweigh(of(part)));
    }

    /** The most by which the chance of one of the part's scores or more exceeds its p-value, as a factor. */
    double excess(Part part) {
        ScoreDistribution scores = chances(part).distribution();
        Target target = of(part);
        return Math.exp(IntStream.range(0, scores.size())
                .mapToDouble(index -> scores.tail(index).log()
                        - target.pValue(scores.score(index)).log())
                .reduce(0, Math::max));
    }

    /** P x R: the matches to expect in the part's range. */
    double expected(Part part) {
        return of(part).probability().doubleValue() * part.placements();
    }

    private Target calibrate(Part part) {
        Target target = context.calibrate(
                new Motif(part.name(), part.name(), part.model(), part.motif().cutoff()), Cutoff.NONE);
        if (target.minScore().isEmpty()) {
            throw new InputException(
                    "the part " + part.name() + " (" + part.motif().id() + ") cannot reach its cut-off",
                    "give it a looser one on its own line, such as a lower min= or a higher p=");
        }
        return target;
    }
}
