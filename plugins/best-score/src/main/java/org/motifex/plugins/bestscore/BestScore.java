package org.motifex.plugins.bestscore;

import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/**
 * Equations 16 and 17: with c(S) the chance that one window scores at most S, the best of n windows does so with chance
 * c(S)^n. That takes overlapping windows as independent, so it overrates a motif that can overlap itself.
 */
public final class BestScore implements SignificanceMethod {

    /** Made by the service loader. */
    public BestScore() {}

    @Override
    public String name() {
        return "best-score";
    }

    @Override
    public String description() {
        return "the best score in a sequence, with windows taken as independent (Claverie and Audic 1996)";
    }

    /** It needs only the distribution for one window, wherever that came from. */
    @Override
    public boolean takes(Model model, Background background) {
        return true;
    }

    @Override
    public int priority() {
        return 50;
    }

    @Override
    public boolean assumesIndependentWindows() {
        return true;
    }

    /** Leaves sampled distributions to simulation, which can say how far off its answer may be. */
    @Override
    public Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        return trial.isShuffled() || target.distribution().accuracy() == Accuracy.ESTIMATE
                ? Optional.empty()
                : Optional.of(Significance.assumingIndependence(target, trial, context.background()));
    }

    @Override
    public Optional<ScoreDistribution> bestScore(Target target, Trial trial, SearchContext context) {
        if (trial.isShuffled()) {
            return Optional.empty();
        }
        ScoreDistribution single = target.distribution();
        double windows = trial.chances(target.motif().model());
        int[] scores = IntStream.range(0, windows > 0 ? single.size() : 0)
                .map(single::score)
                .toArray();
        return Optional.of(new ScoreDistribution(scores, index -> mass(single, index, windows), Accuracy.ESTIMATE));
    }

    /**
     * No window is higher, and given that, at least one has this score. As a product it keeps its precision, which the
     * difference of two powers would lose.
     */
    private static Probability mass(ScoreDistribution single, int index, double windows) {
        double higher = index + 1 < single.size() ? single.tail(index + 1).doubleValue() : 0;
        if (higher >= 1) {
            return Probability.ZERO;
        }
        Probability noneHigher = Probability.exp(windows * Math.log1p(-higher));
        return noneHigher.times(single.mass(index).times(1 / (1 - higher)).atLeastOnceIn(windows));
    }
}
