package org.motifex.toolkit.stats;

import java.util.stream.IntStream;
import org.motifex.api.model.Score;
import org.motifex.api.search.ScoreDistribution;

/** The extreme-value distribution that the best score tends to: Claverie and Audic 1996, equation 18. */
public record Gumbel(double location, double scale) {
    private static final double EULER_GAMMA = 0.5772156649015329;

    /** The one with the same mean and variance. For mean 0 and variance 1 that is the paper's -0.45 and 0.78. */
    public static Gumbel fit(Moments moments) {
        double scale = moments.deviation() * Math.sqrt(6) / Math.PI;
        return new Gumbel(moments.mean() - EULER_GAMMA * scale, scale);
    }

    /** The chance of this score or more. */
    public double atLeast(double score) {
        return scale == 0 ? (score <= location ? 1 : 0) : -Math.expm1(-Math.exp((location - score) / scale));
    }

    /** The largest difference between this tail and a distribution's, at the scores that it lists. */
    public double distanceFrom(ScoreDistribution distribution) {
        return IntStream.range(0, distribution.size())
                .mapToDouble(index -> Math.abs(atLeast(Score.toDouble(distribution.score(index)))
                        - distribution.tail(index).doubleValue()))
                .max()
                .orElse(0);
    }
}
