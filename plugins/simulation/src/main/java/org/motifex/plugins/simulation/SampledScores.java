package org.motifex.plugins.simulation;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.model.ScoreRange;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Strand;

/**
 * The distribution of the score at one placement, by counting. With k scores as high in n placements, a p-value is (k +
 * 1) / (n + 1): one placement is added above all that were seen, if the model can score there, so that an unseen
 * score is a hit like any other.
 */
final class SampledScores {
    private static final double PILOT_RESIDUES = 1e5;
    private static final double FEWEST_RESIDUES = 1e7;
    private static final double MOST_RESIDUES = 2e8;

    /** So many matches at the threshold give a relative standard error of 10%. */
    private static final int WANTED_MATCHES = 100;

    /** For a model with no bound on its reach, chances depend on the record's length: take that of a gene. */
    private static final int UNBOUNDED_RECORD = 1000;

    private static final int SHORTEST_RECORD = 1 << 14;

    private SampledScores() {}

    static ScoreDistribution distribution(Model model, Cutoff cutoff, SearchContext context) {
        double threshold = cutoff.maxPValue().orElse(1);
        double residues = Math.max(FEWEST_RESIDUES, Math.min(MOST_RESIDUES, WANTED_MATCHES / threshold));
        Experiment experiment = experiment(model, residues, context);
        double tries = experiment.samples() * experiment.placements() + 1;
        if (threshold < 1 / tries) {
            throw new InputException(
                    "this motif's p-values come from simulation, which resolves none below "
                            + Probability.of(1 / tries).format(2),
                    "raise -p, or cut on --score");
        }
        int floor = cutoff.minScore().orElse(-Score.LIMIT);
        if (cutoff.maxPValue().isPresent()) {
            floor = raise(floor, threshold, experiment(model, PILOT_RESIDUES, context));
        }
        NavigableMap<Integer, Long> counts =
                experiment.run(floor, Tally.Kept.EVERY_MATCH).counts();
        int highest = ScoreRange.of(model).map(ScoreRange::highest).orElse(Score.LIMIT);
        if (highest >= floor) {
            counts.merge(counts.isEmpty() ? floor : Math.min(highest, counts.lastKey() + 1), 1L, Long::sum);
        }
        List<Long> rising = List.copyOf(counts.values());
        return new ScoreDistribution(
                        counts.keySet().stream().mapToInt(Integer::intValue).toArray(),
                        index -> Probability.of(rising.get(index) / tries),
                        Accuracy.ESTIMATE)
                .completeFrom(floor)
                .sampled(tries);
    }

    /** A score that a small pilot shows to be far too common for the threshold. Engines are fast above it. */
    private static int raise(int floor, double threshold, Experiment pilot) {
        double common = 2 * threshold * pilot.samples() * pilot.placements() + WANTED_MATCHES;
        long tail = 0;
        for (Map.Entry<Integer, Long> seen : pilot.run(floor, Tally.Kept.EVERY_MATCH)
                .counts()
                .descendingMap()
                .entrySet()) {
            tail += seen.getValue();
            if (tail > common) {
                return seen.getKey();
            }
        }
        return floor;
    }

    private static Experiment experiment(Model model, double residues, SearchContext context) {
        long length = model.reach() == Model.UNBOUNDED
                ? Math.max(UNBOUNDED_RECORD, 4L * model.minLength())
                : Math.max(SHORTEST_RECORD, 16L * model.reach());
        Sampling sampling =
                new Sampling(Sampling.DEFAULT.seed(), OptionalInt.of((int) Math.ceil(residues / length)), List.of());
        return new Experiment(model, new Trial(length, List.of(Strand.FORWARD), sampling), context);
    }
}
