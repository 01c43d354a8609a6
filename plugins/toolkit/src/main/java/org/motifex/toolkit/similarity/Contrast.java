package org.motifex.toolkit.similarity;

import java.util.function.DoubleUnaryOperator;
import org.motifex.toolkit.plot.Profile;

/** A profile less its background: a vector for each column, which is zero where the column is flat. */
final class Contrast {
    /** A column that is nearer than this to the background is flat but for the rounding of its weights. */
    private static final double FLAT = 2e-3;

    private final double[][] columns;
    private final double[] lengths;

    Contrast(Profile profile) {
        columns = new double[profile.width()][profile.alphabet().size()];
        lengths = new double[profile.width()];
        for (int position = 0; position < columns.length; position++) {
            double[] column = columns[position];
            double total = 0;
            for (int code = 0; code < column.length; code++) {
                total += profile.frequency(position, code);
                column[code] =
                        profile.frequency(position, code) - profile.background().frequency(code);
            }
            double length = Math.sqrt(dot(column, column));
            lengths[position] = total == 0 || length < FLAT ? 0 : length;
        }
    }

    /** The columns with their lengths squared, so that weak ones count for little, and scaled to length 1 in all. */
    double[][] sharpened() {
        double squares = 0;
        for (double length : lengths) {
            squares += length * length * length * length;
        }
        double whole = Math.sqrt(squares);
        return scaled(length -> length / whole);
    }

    /** The columns at length 1, except that those shorter than {@code weak} stay shorter in proportion. */
    double[][] normalised(double weak) {
        return scaled(length -> 1 / Math.max(weak, length));
    }

    private double[][] scaled(DoubleUnaryOperator factorOfLength) {
        double[][] scaled = new double[columns.length][columns[0].length];
        for (int position = 0; position < columns.length; position++) {
            double factor = lengths[position] == 0 ? 0 : factorOfLength.applyAsDouble(lengths[position]);
            for (int code = 0; code < scaled[position].length; code++) {
                scaled[position][code] = factor * columns[position][code];
            }
        }
        return scaled;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int code = 0; code < one.length; code++) {
            sum += one[code] * other[code];
        }
        return sum;
    }
}
