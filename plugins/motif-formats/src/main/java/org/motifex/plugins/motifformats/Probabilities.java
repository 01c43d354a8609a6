package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.motifex.api.motif.Matrix;

/** Probabilities become counts through a number of sites, so that a pseudocount means the same in every format. */
final class Probabilities {
    /** What MEME assumes of a motif that does not state its number of sites. */
    static final double DEFAULT_SITES = 20;

    /** Twenty probabilities that were rounded to two decimals can miss 1 by this much. */
    private static final double ROUNDING = 0.1;

    /** A probability that was found as 1 minus the rounded others can fall this far below 0. */
    private static final double UNDERSHOOT = 0.0101;

    static final String CHOSEN =
            "is taken as probabilities, and as " + (int) DEFAULT_SITES + " sites, since every position adds up to 1";

    private Probabilities() {}

    /** Whether a number is too far below 0 for a rounded probability. */
    static boolean isNegative(double value) {
        return value < -UNDERSHOOT;
    }

    /** Whether a position's total fits probabilities. Converters write zeros where nothing was counted. */
    static boolean isTotal(double sum) {
        return sum == 0 || Math.abs(sum - 1) <= ROUNDING;
    }

    /** Whether every position is one of probabilities. */
    static boolean fill(List<double[]> positions) {
        for (double[] position : positions) {
            double sum = 0;
            for (double value : position) {
                if (isNegative(value)) {
                    return false;
                }
                sum += value;
            }
            if (!isTotal(sum) || (sum == 0 && Letters.kindOf(List.of(position)) == Matrix.Kind.WEIGHTS)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a table that could also be counts is probabilities. Zeros and ones alone are the counts of one site. */
    static boolean areEvident(List<double[]> positions) {
        return fill(positions)
                && positions.stream().flatMapToDouble(Arrays::stream).anyMatch(p -> p != Math.rint(p));
    }

    /** The counts of {@link #DEFAULT_SITES} sites. */
    static List<double[]> asCounts(List<double[]> positions) {
        List<double[]> counts = new ArrayList<>();
        for (double[] position : positions) {
            double[] scaled = new double[position.length];
            for (int letter = 0; letter < scaled.length; letter++) {
                scaled[letter] = Math.max(0, position[letter]) * DEFAULT_SITES;
            }
            counts.add(scaled);
        }
        return counts;
    }
}
