package org.motifex.scan.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.motifex.api.Probability;

/** Benjamini and Hochberg's procedure, on p-values that are counted instead of listed. */
final class PValueRanks {

    private PValueRanks() {}

    /**
     * Replaces the {@link #key} of each p-value in a family by that of its q-value: the least of {@code tests x p /
     * rank} over it and all larger ones. Windows that were no hits count as tests with p = 1.
     */
    static void toQValues(List<ScoreCounts> family, double tests) {
        DoubleStream.Builder all = DoubleStream.builder();
        family.forEach(motif -> motif.forEach((key, count) -> all.add(key)));
        double[] sorted = all.build().sorted().toArray();
        // A search for a key that is there several times always ends at the same place.
        long[] counts = new long[sorted.length];
        family.forEach(motif -> motif.forEach((key, count) -> counts[Arrays.binarySearch(sorted, key)] += count));
        double[] qKeys = new double[sorted.length];
        long rank = Arrays.stream(counts).sum();
        Probability least = Probability.ONE;
        for (int i = sorted.length - 1; i >= 0; i--) {
            if (counts[i] > 0) {
                least = least.min(probability(sorted[i]).times(Math.max(1, tests / (double) rank)));
                qKeys[i] = key(least);
                rank -= counts[i];
            }
        }
        family.forEach(motif -> motif.replaceValues(key -> qKeys[Arrays.binarySearch(sorted, key)]));
    }

    /** A double in the same order as the probability: itself, or its (negative) logarithm if it is too small. */
    static double key(Probability probability) {
        return probability.exponent() == 0 && !probability.isZero() ? probability.doubleValue() : probability.log();
    }

    static Probability probability(double key) {
        return key > 0 ? Probability.of(key) : Probability.exp(key);
    }
}
