package org.motifex.toolkit.stats;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.motifex.api.model.Score;
import org.motifex.api.search.ScoreDistribution;

/** The mean and variance of a score, given that there is one. */
public record Moments(double mean, double variance) {

    /** The moments of a whole distribution; none if no score has a chance that a double can hold. */
    public static Optional<Moments> of(ScoreDistribution distribution) {
        double total = sum(distribution, score -> 1);
        if (total == 0) {
            return Optional.empty();
        }
        double mean = sum(distribution, score -> score) / total;
        return Optional.of(new Moments(mean, sum(distribution, score -> (score - mean) * (score - mean)) / total));
    }

    /** The standard deviation. */
    public double deviation() {
        return Math.sqrt(variance);
    }

    private static double sum(ScoreDistribution distribution, DoubleUnaryOperator term) {
        return IntStream.range(0, distribution.size())
                .mapToDouble(index -> distribution.mass(index).doubleValue()
                        * term.applyAsDouble(Score.toDouble(distribution.score(index))))
                .sum();
    }
}
