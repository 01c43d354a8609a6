package org.motifex.plugins.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.model.Score;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.plot.ScoreBins;
import org.motifex.toolkit.plot.SignificanceChart.Curve;
import org.motifex.toolkit.stats.Gumbel;
import org.motifex.toolkit.stats.Moments;

/** Scores in standard deviations from their mean, which puts motifs on one axis: Claverie and Audic 1996, Figure 4. */
final class ZScores {
    /** Scores beyond so many deviations have less than a millionth of the chance, and count as lying there. */
    private static final int FARTHEST = 1000;

    private ZScores() {}

    /** The curves with mean 0 and variance 1, and for best scores the Gumbel distribution that they tend to. */
    static List<Curve<ScoreDistribution>> of(List<Curve<ScoreDistribution>> curves, boolean ofBestScores) {
        List<Curve<ScoreDistribution>> reduced = new ArrayList<>();
        curves.forEach(curve -> reduced.add(new Curve<>(curve.label(), reduce(curve), curve.exactness())));
        if (ofBestScores) {
            int highest = reduced.stream()
                    .map(Curve::values)
                    .flatMapToInt(ScoreBins::scores)
                    .max()
                    .orElse(0);
            reduced.add(new Curve<>("Gumbel", gumbel(Math.max(highest, 5 * Score.ONE)), Exactness.EXACT));
        }
        return reduced;
    }

    private static ScoreDistribution reduce(Curve<ScoreDistribution> curve) {
        ScoreDistribution scores = curve.values();
        Moments moments = Moments.of(scores)
                .filter(found -> scores.size() > 1 && found.variance() > 0)
                .orElseThrow(() -> new InputException(
                        "the score of " + curve.label() + " does not vary, so it has no Z-score",
                        "leave out --z-score"));
        TreeMap<Integer, Probability> masses = new TreeMap<>();
        for (int index = 0; index < scores.size(); index++) {
            double z = (Score.toDouble(scores.score(index)) - moments.mean()) / moments.deviation();
            int rounded = (int) Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, z)) * Score.ONE);
            masses.merge(rounded, scores.mass(index), Probability::plus);
        }
        int[] listed = masses.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new ScoreDistribution(listed, List.copyOf(masses.values())::get, scores.accuracy());
    }

    /** The last score takes the whole tail. */
    private static ScoreDistribution gumbel(int highest) {
        Gumbel limit = Gumbel.fit(new Moments(0, 1));
        int[] scores = IntStream.rangeClosed(-4 * Score.ONE, highest).toArray();
        double[] masses = IntStream.of(scores)
                .mapToDouble(score -> limit.atLeast(Score.toDouble(score))
                        - (score == highest ? 0 : limit.atLeast(Score.toDouble(score + 1))))
                .toArray();
        return new ScoreDistribution(scores, masses, Accuracy.EXACT);
    }
}
