package org.motifex.api;

/** Writes numbers as {@code %e} does, without the cost of a format string, which would dominate a large scan. */
final class ScientificNotation {
    private static final int LARGEST_POWER = 308;

    /** The logarithm of 2 in fixed point, with bits enough for every exponent of a double. */
    private static final int LOG10_2 = 315_653;

    private static final int LOG_BITS = 20;
    private static final double[] POWERS_OF_TEN = new double[LARGEST_POWER + 1];

    static {
        for (int power = 0; power <= LARGEST_POWER; power++) {
            POWERS_OF_TEN[power] = Math.pow(10, power);
        }
    }

    private ScientificNotation() {}

    /** Appends {@code value} x 10^{@code shift}, where the value is 0 or lies between 1e-290 and 1e300. */
    static void append(Utf8Text text, double value, int shift, int digits) {
        if (digits < 2 || digits > 12) {
            throw new IllegalArgumentException("digits: " + digits);
        }
        if (value == 0) {
            text.append("0.").append("0".repeat(digits - 1)).append("e+00");
            return;
        }
        // The binary exponent gives the decimal one, or one less.
        int exponent = (Math.getExponent(value) * LOG10_2) >> LOG_BITS;
        long significand = rounded(value, digits - 1 - exponent);
        while (significand >= POWERS_OF_TEN[digits]) {
            significand = rounded(value, digits - 1 - ++exponent);
        }
        text.appendDecimal(significand, digits - 1);
        exponent += shift;
        text.append('e').append(exponent < 0 ? '-' : '+');
        if (Math.abs(exponent) < 10) {
            text.append('0');
        }
        text.append(Math.abs(exponent));
    }

    private static long rounded(double value, int power) {
        return (long) Math.rint(power >= 0 ? value * POWERS_OF_TEN[power] : value / POWERS_OF_TEN[-power]);
    }
}
