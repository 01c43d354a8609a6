package org.motifex.plugins.simulation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/** Estimates chances for any model by searching random sequences with the engine that suits it. */
public final class Simulation implements SignificanceMethod {

    /** Creates the provider. */
    public Simulation() {}

    @Override
    public String name() {
        return "simulation";
    }

    @Override
    public String description() {
        return "searches seeded random or shuffled sequences; an estimate, for any motif";
    }

    @Override
    public boolean takes(Model model, Background background) {
        return true;
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public boolean isSampling() {
        return true;
    }

    @Override
    public Optional<ScoreDistribution> distribution(Model model, Cutoff cutoff, SearchContext context) {
        return Optional.of(SampledScores.distribution(model, cutoff, context));
    }

    @Override
    public Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        if (target.minScore().isEmpty()) {
            Probability none = Probability.ZERO;
            return Optional.of(new Significance(none, none, none, none, none));
        }
        Model model = target.motif().model();
        Experiment experiment = new Experiment(model, trial, context);
        Tally tally = experiment.run(target.searchScore().getAsInt(), Tally.Kept.BEST_OF_SAMPLE);
        double expected = (double) tally.matches() / experiment.samples();
        Proportion withHit = new Proportion(tally.size(), experiment.samples());
        return Optional.of(new Significance(
                Probability.of(expected == 0 ? 0 : Math.min(1, expected / experiment.placements())),
                Probability.of(expected),
                Probability.of(withHit.estimate()),
                Probability.of(withHit.lower()),
                Probability.of(withHit.upper())));
    }

    @Override
    public Optional<ScoreDistribution> bestScore(Target target, Trial trial, SearchContext context) {
        ScoreDistribution single = target.distribution();
        Experiment experiment = new Experiment(target.motif().model(), trial, context);
        if (single.size() == 0 || experiment.placements() == 0) {
            return Optional.of(new ScoreDistribution(new int[0], index -> Probability.ZERO, Accuracy.EXACT));
        }
        int[] scores = IntStream.range(0, single.size()).map(single::score).toArray();
        long[] counts = new long[scores.length];
        experiment.run(scores[0], Tally.Kept.BEST_OF_SAMPLE).counts().forEach((score, count) -> {
            int found = Arrays.binarySearch(scores, score);
            counts[found >= 0 ? found : -found - 2] += count;
        });
        // One more sample at the top makes each tail (k + 1) / (n + 1), which is never 0.
        counts[counts.length - 1]++;
        double draws = experiment.samples() + 1.0;
        return Optional.of(
                new ScoreDistribution(scores, index -> Probability.of(counts[index] / draws), Accuracy.ESTIMATE)
                        .sampled(draws));
    }
}
