package org.motifex.scan.table;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.motifex.api.Probability;

/**
 * Counts how often each p-value occurs in a family of tests. Scores are discrete, so memory is bounded by the number of
 * different p-values however many hits there are.
 */
final class PValueRanks {
    private double[] keys = new double[0];
    private long[] counts = new long[0];
    private double[] pending = new double[16];
    private int pendingCount;

    void add(Probability pValue) {
        if (pendingCount == pending.length) {
            merge();
        }
        pending[pendingCount++] = key(pValue);
    }

    /**
     * The q-value of each p-value that was added: the least of {@code tests x p / rank} over it and all larger ones.
     * Windows that were no hits count as tests with p = 1.
     */
    UnaryOperator<Probability> qValues(double tests) {
        merge();
        double[] sorted = keys;
        double[] qKeys = new double[sorted.length];
        long rank = Arrays.stream(counts).sum();
        Probability least = Probability.ONE;
        for (int i = sorted.length - 1; i >= 0; i--) {
            least = least.min(probability(sorted[i]).times(Math.max(1, tests / (double) rank)));
            qKeys[i] = key(least);
            rank -= counts[i];
        }
        return pValue -> probability(qKeys[Arrays.binarySearch(sorted, key(pValue))]);
    }

    /** A double in the same order as the probability: itself, or its (negative) logarithm if it is too small. */
    private static double key(Probability probability) {
        return probability.exponent() == 0 && !probability.isZero() ? probability.doubleValue() : probability.log();
    }

    private static Probability probability(double key) {
        return key > 0 ? Probability.of(key) : Probability.exp(key);
    }

    private void merge() {
        Arrays.sort(pending, 0, pendingCount);
        double[] mergedKeys = new double[keys.length + pendingCount];
        long[] mergedCounts = new long[mergedKeys.length];
        int size = 0;
        int old = 0;
        int fresh = 0;
        while (old < keys.length || fresh < pendingCount) {
            boolean takeOld = fresh == pendingCount || (old < keys.length && keys[old] <= pending[fresh]);
            double key = takeOld ? keys[old] : pending[fresh++];
            if (size == 0 || mergedKeys[size - 1] != key) {
                mergedKeys[size++] = key;
            }
            mergedCounts[size - 1] += takeOld ? counts[old++] : 1;
        }
        keys = Arrays.copyOf(mergedKeys, size);
        counts = Arrays.copyOf(mergedCounts, size);
        pending = new double[Math.max(pending.length, size / 2)]; // so that merging costs a constant for each hit
        pendingCount = 0;
    }
}
