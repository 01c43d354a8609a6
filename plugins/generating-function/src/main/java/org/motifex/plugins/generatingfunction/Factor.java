package org.motifex.plugins.generatingfunction;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A polynomial with few terms, in rising order of degree. Unless it is empty, the first degree is 0. Immutable. */
final class Factor {

    private final int[] degrees;
    private final double[] chances;

    private Factor(int[] degrees, double[] chances) {
        this.degrees = degrees;
        this.chances = chances;
    }

    int size() {
        return degrees.length;
    }

    int degree(int term) {
        return degrees[term];
    }

    double chance(int term) {
        return chances[term];
    }

    /** The number of terms whose degree is at most {@code depth}. */
    int sizeUpTo(int depth) {
        int size = degrees.length;
        while (size > 0 && degrees[size - 1] > depth) {
            size--;
        }
        return size;
    }

    /** The lowest degree above 0: the least that falling short of the best costs here. */
    int gap() {
        return degrees.length > 1 ? degrees[1] : Integer.MAX_VALUE;
    }

    /** This polynomial with each degree divided by {@code step} and rounded down. */
    Factor inStepsOf(int step) {
        Builder coarse = new Builder(size());
        for (int term = 0; term < size(); term++) {
            coarse.add(degrees[term] / step, chances[term]);
        }
        return coarse.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Factor factor
                && Arrays.equals(degrees, factor.degrees)
                && Arrays.equals(chances, factor.chances);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(degrees) + Arrays.hashCode(chances);
    }

    /** Collects terms in any order, and adds up those of equal degree. */
    static final class Builder {

        private final int[] degrees;
        private final double[] chances;
        private int size;

        Builder(int capacity) {
            degrees = new int[capacity];
            chances = new double[capacity];
        }

        void add(int degree, double chance) {
            int term = Arrays.binarySearch(degrees, 0, size, degree);
            if (term < 0) {
                term = -term - 1;
                System.arraycopy(degrees, term, degrees, term + 1, size - term);
                System.arraycopy(chances, term, chances, term + 1, size - term);
                degrees[term] = degree;
                chances[term] = 0;
                size++;
            }
            chances[term] += chance;
        }

        Factor build() {
            return new Factor(Arrays.copyOf(degrees, size), Arrays.copyOf(chances, size));
        }
    }
}
