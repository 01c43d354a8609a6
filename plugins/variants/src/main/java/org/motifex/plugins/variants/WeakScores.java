package org.motifex.plugins.variants;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.motifex.api.Probability;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;

/**
 * The p-values of a motif's scores that miss its cut-off. The whole distributions of a collection would take gigabytes,
 * so each band of p-values is computed when it is first needed, and only its tails are kept.
 */
final class WeakScores {
    /** The highest p-value of each band. */
    private static final double[] BANDS = {0.05, 0.5, 1};

    private final Target target;
    private final SearchContext context;
    private final Consumer<String> warnings;
    private final AtomicReferenceArray<Band> bands = new AtomicReferenceArray<>(BANDS.length);

    /** The p-values from a score up to the lowest of the band before. */
    private record Band(int lowest, IntFunction<Probability> pValues) {}

    WeakScores(Target target, SearchContext context, Consumer<String> warnings) {
        this.target = target;
        this.context = context;
        this.warnings = warnings;
    }

    Probability pValue(int score) {
        if (target.motif().model().isScoredByPValue()
                || score >= target.distribution().score(0)) {
            return target.pValue(score);
        }
        for (int level = 0; ; level++) {
            Band band = band(level);
            if (level == BANDS.length - 1 || score >= band.lowest) {
                return band.pValues.apply(score);
            }
        }
    }

    private Band band(int level) {
        Band band = bands.get(level);
        return band != null ? band : compute(level);
    }

    private synchronized Band compute(int level) {
        if (bands.get(level) == null) {
            int known = level == 0 ? target.distribution().score(0) : band(level - 1).lowest;
            ScoreDistribution all = context.calibrate(
                            target.motif().withCutoff(Cutoff.NONE), Cutoff.pValue(BANDS[level]))
                    .distribution();
            if (all.accuracy() != target.distribution().accuracy()) {
                warnings.accept("the p-values of " + target.motif().id() + "'s weaker alleles would take too long to"
                        + " compute exactly, so each is "
                        + (all.accuracy() == Accuracy.ESTIMATE ? "an estimate" : "an upper bound"));
            }
            bands.set(level, new Band(Math.min(known, all.score(0)), PackedTails.of(all, known)));
        }
        return bands.get(level);
    }
}
