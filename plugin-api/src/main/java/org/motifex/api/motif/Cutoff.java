package org.motifex.api.motif;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.motifex.api.Probability;
import org.motifex.api.model.Score;

/**
 * What a match must attain to be a hit. If both conditions are present, both must hold.
 *
 * @param minScore the lowest {@link Score}, in thousandths
 * @param maxPValue the highest p-value
 */
public record Cutoff(OptionalInt minScore, OptionalDouble maxPValue) {

    /** No condition. */
    public static final Cutoff NONE = new Cutoff(OptionalInt.empty(), OptionalDouble.empty());

    /** Rejects a p-value that is not above 0 and at most 1. */
    public Cutoff {
        double pValue = maxPValue.orElse(1);
        if (!(pValue > 0 && pValue <= 1)) {
            throw new IllegalArgumentException("a p-value must be above 0 and at most 1, not " + pValue);
        }
    }

    /** A lowest score, in thousandths. */
    public static Cutoff score(int minScore) {
        return new Cutoff(OptionalInt.of(minScore), OptionalDouble.empty());
    }

    /** A highest p-value. */
    public static Cutoff pValue(double maxPValue) {
        return new Cutoff(OptionalInt.empty(), OptionalDouble.of(maxPValue));
    }

    /** The cut-off that a match passes if it passes this and the other. */
    public Cutoff and(Cutoff other) {
        return new Cutoff(higher(minScore, other.minScore), lower(maxPValue, other.maxPValue));
    }

    private static OptionalInt higher(OptionalInt one, OptionalInt other) {
        return other.isEmpty() || (one.isPresent() && one.getAsInt() > other.getAsInt()) ? one : other;
    }

    private static OptionalDouble lower(OptionalDouble one, OptionalDouble other) {
        return other.isEmpty() || (one.isPresent() && one.getAsDouble() < other.getAsDouble()) ? one : other;
    }

    /** Whether there is no condition. */
    public boolean isNone() {
        return minScore.isEmpty() && maxPValue.isEmpty();
    }

    /** Whether a match with this score and p-value is a hit. */
    public boolean admits(int score, Probability pValue) {
        return score >= minScore.orElse(Integer.MIN_VALUE)
                && (maxPValue.isEmpty() || pValue.isAtMost(maxPValue.getAsDouble()));
    }
}
