package org.motifex.toolkit.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.motifex.api.Probability;

/**
 * A titled range of values, and the round numbers within it.
 *
 * @param scale how values are written
 */
public record Axis(String title, double min, double max, Scale scale) {
    private static final double SLACK = 1e-9;
    private static final double NARROWEST = 1e-300;

    /** What the values of an axis are. */
    public enum Scale {
        /** Any numbers. */
        LINEAR,
        /** Whole numbers, such as positions. */
        COUNT,
        /** Logarithms to base ten, labelled with the numbers that they stand for. */
        LOGARITHMIC;

        /** Where a probability or a count lies on an axis of this scale. Zero may be infinitely low. */
        public double place(Probability value) {
            return this == LOGARITHMIC ? value.log10() : value.doubleValue();
        }
    }

    /** A labelled place on an axis. */
    record Tick(double value, String label) {}

    /** Widens a range too narrow for doubles to divide, so that there is always something to draw. */
    public Axis {
        if (!(max - min > Math.max(Math.abs(max) * SLACK, NARROWEST))) {
            boolean known = Double.isFinite(min);
            max = known ? min + 1 : 1;
            min = known ? min - 1 : 0;
        }
    }

    /** This axis with its ends moved outwards to round numbers. */
    public Axis rounded() {
        double step = step(8).doubleValue();
        return new Axis(title, Math.floor(min / step + SLACK) * step, Math.ceil(max / step - SLACK) * step, scale);
    }

    /** How far along the axis a value lies, from 0 to 1. */
    double fraction(double value) {
        return (value - min) / (max - min);
    }

    /** Whether a value lies on the axis, give or take the rounding of its ends. */
    boolean contains(double value) {
        return Math.abs(fraction(value) - 0.5) <= 0.5 + 10 * SLACK;
    }

    /** Evenly spaced round values, no more than about so many. */
    List<Tick> ticks(int most) {
        BigDecimal step = step(most);
        long first = (long) Math.ceil(min / step.doubleValue() - SLACK);
        long last = (long) Math.floor(max / step.doubleValue() + SLACK);
        return LongStream.rangeClosed(first, last)
                .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
                .map(value -> new Tick(value.doubleValue(), label(value, step)))
                .toList();
    }

    /** The least of 1, 2 or 5 times a power of ten that cuts the axis into at most so many pieces. */
    BigDecimal step(int most) {
        double least = Math.max((max - min) / Math.max(1, most), scale == Scale.LINEAR ? Double.MIN_NORMAL : 1);
        int exponent = (int) Math.floor(Math.log10(least));
        return Stream.of(1, 2, 5, 10)
                .map(digit ->
                        BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros())
                .filter(step -> step.doubleValue() >= least * (1 - SLACK))
                .findFirst()
                .orElseThrow();
    }

    private String label(BigDecimal value, BigDecimal step) {
        if (scale == Scale.LOGARITHMIC) {
            int exponent = value.intValue();
            return exponent < -3 || exponent > 3
                    ? "1e" + exponent
                    : BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString();
        }
        if (value.signum() == 0) {
            return "0";
        }
        double largest = Math.max(-min, max);
        if (largest < 1e-4) {
            return value.unscaledValue() + "e" + -value.scale();
        }
        int thousands = largest < 1e4 ? 0 : Math.min(4, (int) Math.log10(largest) / 3);
        if (thousands == 0 || step.scaleByPowerOfTen(-3 * thousands).scale() > 2) {
            return value.toPlainString();
        }
        return value.scaleByPowerOfTen(-3 * thousands).stripTrailingZeros().toPlainString() + " kMGT".charAt(thousands);
    }
}
