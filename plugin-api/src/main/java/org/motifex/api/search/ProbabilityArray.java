package org.motifex.api.search;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;

/** Probabilities at eight bytes each, or twelve if any is too small for a double. */
final class ProbabilityArray {
    private final double[] significands;
    private int @Nullable [] exponents;

    private ProbabilityArray(double[] significands) {
        this.significands = significands;
    }

    static ProbabilityArray of(double[] values) {
        return new ProbabilityArray(values.clone());
    }

    static ProbabilityArray of(int length, IntFunction<Probability> value) {
        ProbabilityArray array = new ProbabilityArray(new double[length]);
        for (int index = length - 1; index >= 0; index--) {
            array.set(index, value.apply(index));
        }
        return array;
    }

    int length() {
        return significands.length;
    }

    private void set(int index, Probability probability) {
        significands[index] = probability.significand();
        if (exponents == null && probability.exponent() != 0) {
            exponents = new int[significands.length];
        }
        if (exponents != null) {
            exponents[index] = probability.exponent();
        }
    }

    /** The sum from each index to the last, held to at most 1. */
    ProbabilityArray tails() {
        if (exponents == null) {
            return new ProbabilityArray(plainTails(significands));
        }
        ProbabilityArray tails = new ProbabilityArray(new double[length()]);
        Probability tail = Probability.ZERO;
        for (int index = length() - 1; index >= 0; index--) {
            tail = tail.plus(get(index)).min(Probability.ONE);
            tails.set(index, tail);
        }
        return tails;
    }

    /** The same sums without an object for each: a motif collection has millions of scores. */
    private static double[] plainTails(double[] values) {
        double[] tails = new double[values.length];
        double tail = 0;
        for (int index = values.length - 1; index >= 0; index--) {
            if (!(values[index] >= 0)) {
                throw new IllegalArgumentException("not a probability: " + values[index]);
            }
            tail += values[index];
            tails[index] = tail < 1 ? tail : 1;
        }
        return tails;
    }

    Probability get(int index) {
        return Probability.scaled(significands[index], exponents == null ? 0 : exponents[index]);
    }
}
