package org.motifex.plugins.generatingfunction;

import java.util.Arrays;
import java.util.List;
import org.motifex.api.Probability;

/**
 * An array of chances, all 0 at first, that can be added up and multiplied without underflow.
 *
 * <p>Plain coefficients are doubles. An extended one is value x 2^(-256 level) with the value from 2^-256 to 1. Each
 * needs a level of its own, because the terms of one polynomial can differ by more than the range of a double.
 */
final class Coefficients {

    private static final int LEVEL_BITS = 256;
    private static final double UP = 0x1p256;
    private static final double DOWN = 0x1p-256;

    private final double[] values;

    /** Empty if the coefficients are plain. */
    private final int[] levels;

    private final boolean extended;

    private Coefficients(int length, boolean extended) {
        this.values = new double[length];
        this.levels = new int[extended ? length : 0];
        this.extended = extended;
    }

    /** The single coefficient 1, extended if a product of one term from each factor could underflow a double. */
    static Coefficients one(List<Factor> factors) {
        double leastProduct = 1;
        for (Factor factor : factors) {
            double least = 1;
            for (int term = 0; term < factor.size(); term++) {
                least = Math.min(least, factor.chance(term));
            }
            leastProduct *= least;
        }
        return one(leastProduct);
    }

    /** The single coefficient 1, of the kind that can hold a product as small as this. */
    static Coefficients one(double leastProduct) {
        Coefficients one = new Coefficients(1, leastProduct < Double.MIN_NORMAL);
        one.values[0] = 1;
        return one;
    }

    /** Zeros of the same kind as these coefficients. */
    Coefficients zeros(int length) {
        return new Coefficients(length, extended);
    }

    /** The rough cost of one addition, where a plain one costs 1. */
    int cost() {
        return extended ? 4 : 1;
    }

    boolean isExtended() {
        return extended;
    }

    /** The indexes of those among the first {@code count} that are not 0. */
    int[] nonZero(int count) {
        int[] indexes = new int[count];
        int kept = 0;
        for (int index = 0; index < count; index++) {
            indexes[kept] = index;
            kept += Long.signum(Double.doubleToRawLongBits(values[index])); // no branch, which would often be missed
        }
        return Arrays.copyOf(indexes, kept);
    }

    private boolean isZero(int index) {
        return values[index] == 0;
    }

    double doubleValue(int index) {
        return extended ? get(index).doubleValue() : values[index];
    }

    Probability get(int index) {
        return Probability.scaled(values[index], extended ? -LEVEL_BITS * levels[index] : 0);
    }

    /** Sets the first {@code count} coefficients to 0. */
    void clear(int count) {
        Arrays.fill(values, 0, count, 0);
    }

    /** Adds {@code chance} times the first {@code count} of the source to the coefficients from {@code shift} on. */
    void addShifted(int shift, Coefficients source, int count, double chance) {
        if (extended) {
            for (int index = 0; index < count; index++) {
                add(shift + index, source, index, chance);
            }
        } else {
            addShifted(values, shift, source.values, count, chance);
        }
    }

    private static void addShifted(double[] target, int shift, double[] source, int count, double chance) {
        for (int index = 0; index < count; index++) {
            target[shift + index] += chance * source[index];
        }
    }

    /** Adds {@code chance} times the source's coefficient {@code from} to the coefficient {@code to}. */
    void add(int to, Coefficients source, int from, double chance) {
        if (!extended) {
            values[to] += chance * source.values[from];
        } else if (!source.isZero(from)) {
            // Lifted by one level first, so that even the least chance leaves a normal double.
            addExtended(to, source.values[from] * UP * chance, source.levels[from] + 1);
        }
    }

    private void addExtended(int index, double value, int level) {
        while (value < DOWN) {
            value *= UP;
            level++;
        }
        if (values[index] != 0) {
            int above = level - levels[index];
            if (above >= 0) {
                value = values[index] + lowered(value, above);
                level = levels[index];
            } else {
                value += lowered(values[index], -above);
            }
        }
        boolean carries = value > 1 && level > 0;
        values[index] = carries ? value * DOWN : value;
        levels[index] = carries ? level - 1 : level;
    }

    /** A value of at most 2^256 as it counts so many levels further up. From three on it is lost in any sum. */
    private static double lowered(double value, int levels) {
        return switch (levels) {
            case 0 -> value;
            case 1 -> value * DOWN;
            case 2 -> value * DOWN * DOWN;
            default -> 0;
        };
    }
}
