package org.motifex.api;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A non-negative number with the precision of a {@code double} and no underflow: a chance, or a count expected by
 * chance. The best score of a wide protein matrix has a chance far below 1e-308, and it must not become 0.
 */
public final class Probability implements Comparable<Probability> {

    /** The chance of the impossible. */
    public static final Probability ZERO = new Probability(0, 0);

    /** The chance of the certain. */
    public static final Probability ONE = new Probability(1, 0);

    /** Values from 2^-500 up are plain doubles, so that the product of two of them is still a normal double. */
    private static final int LEAST_PLAIN_EXPONENT = -500;

    private static final double LEAST_PLAIN = 0x1p-500;
    private static final double LOG_2 = Math.log(2);

    /** Sums of the same terms in another order differ by far less than this. */
    private static final double ROUNDING_SLACK = 1 + 1e-12;

    /** The number is value x 2^scale. Either scale is 0, or value lies in [1, 2): each number has one form. */
    private final double value;

    private final int scale;

    private Probability(double value, int scale) {
        this.value = value;
        this.scale = scale;
    }

    /** The given finite, non-negative number. */
    public static Probability of(double value) {
        return scaled(value, 0);
    }

    /** The number {@code value} x 2^{@code exponent}, exactly. */
    public static Probability scaled(double value, int exponent) {
        boolean plain = exponent == 0 && value >= LEAST_PLAIN && value <= Double.MAX_VALUE;
        return plain ? new Probability(value, 0) : normalised(value, exponent);
    }

    private static Probability normalised(double value, int exponent) {
        if (!(value >= 0 && value <= Double.MAX_VALUE)) {
            throw new IllegalArgumentException("not a probability: " + value);
        }
        if (value == 0) {
            return ZERO;
        }
        if (value < Double.MIN_NORMAL) {
            return scaled(value * 0x1p64, exponent - 64);
        }
        int own = Math.getExponent(value);
        if (own + exponent < LEAST_PLAIN_EXPONENT) {
            return new Probability(Math.scalb(value, -own), own + exponent);
        }
        return new Probability(exponent == 0 ? value : Math.scalb(value, exponent), 0);
    }

    /** The number whose natural logarithm is given. */
    public static Probability exp(double logarithm) {
        if (logarithm == Double.NEGATIVE_INFINITY) {
            return ZERO;
        }
        int exponent = (int) Math.max(-(1 << 30), Math.floor(logarithm / LOG_2));
        return scaled(Math.exp(logarithm - exponent * LOG_2), exponent);
    }

    /** The nearest double, which is 0 below about 1e-324. */
    public double doubleValue() {
        return scale == 0 ? value : Math.scalb(value, scale);
    }

    /** With {@link #exponent}, the arguments from which {@link #scaled} makes this number again. */
    public double significand() {
        return value;
    }

    /** The power of two that {@link #significand} is multiplied by: 0 for all but tiny numbers. */
    public int exponent() {
        return scale;
    }

    /** The natural logarithm; minus infinity for zero. */
    public double log() {
        return Math.log(value) + scale * LOG_2;
    }

    /** The logarithm to base ten; minus infinity for zero. */
    public double log10() {
        return Math.log10(value) + scale * Math.log10(2);
    }

    /** Whether this is exactly 0. */
    public boolean isZero() {
        return value == 0;
    }

    /** The product with another probability. */
    public Probability times(Probability other) {
        return scaled(value * other.value, scale + other.scale);
    }

    /** The product with a non-negative number. */
    public Probability times(double factor) {
        return times(of(factor));
    }

    /** The sum with another probability. */
    public Probability plus(Probability other) {
        return compareTo(other) < 0
                ? other.plus(this)
                : scaled(value + Math.scalb(other.value, other.scale - scale), scale);
    }

    /** The smaller of the two. */
    public Probability min(Probability other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /** The chance that an event with this probability happens in at least one of so many independent trials. */
    public Probability atLeastOnceIn(double trials) {
        if (trials <= 0) {
            return ZERO;
        }
        return scale == 0 ? of(-Math.expm1(trials * Math.log1p(-Math.min(1, value)))) : times(trials);
    }

    /** Whether this passes a threshold. A sum that equals the threshold but for rounding error passes. */
    public boolean isAtMost(double threshold) {
        return doubleValue() <= threshold * ROUNDING_SLACK;
    }

    /** Appends the number as C's {@code %e} would, such as {@code 2.7265e-05}, with 2 to 12 significant digits. */
    public void appendTo(Utf8Text text, int digits) {
        if (scale == 0) {
            ScientificNotation.append(text, value, 0, digits);
        } else {
            BigDecimal decimal = BigDecimal.valueOf(2)
                    .pow(scale, MathContext.DECIMAL128)
                    .multiply(new BigDecimal(value), MathContext.DECIMAL64);
            ScientificNotation.append(text, decimal.unscaledValue().doubleValue(), -decimal.scale(), digits);
        }
    }

    /** The number as {@link #appendTo} writes it. */
    public String format(int digits) {
        Utf8Text text = new Utf8Text();
        appendTo(text, digits);
        return text.toString();
    }

    @Override
    public int compareTo(Probability other) {
        return scale == other.scale || isZero() || other.isZero()
                ? Double.compare(value, other.value)
                : Integer.compare(scale, other.scale);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Probability that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(value) + scale;
    }

    /** The number with the five significant digits that a hit's p-value is shown with. */
    @Override
    public String toString() {
        return format(5);
    }
}
