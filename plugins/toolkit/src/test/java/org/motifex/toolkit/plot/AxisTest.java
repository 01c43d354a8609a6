package org.motifex.toolkit.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AxisTest {

    static Axis random(Random random) {
        Axis.Scale scale = Axis.Scale.values()[random.nextInt(3)];
        double span = Math.pow(
                10,
                switch (scale) {
                    case LINEAR -> random.nextDouble(-30, 12);
                    case COUNT -> random.nextDouble(0, 15);
                    case LOGARITHMIC -> random.nextDouble(0, 4);
                });
        double min = random.nextBoolean()
                ? 0
                : span
                        * random.nextDouble(-1, 1)
                        * Math.pow(10, random.nextInt(scale == Axis.Scale.LOGARITHMIC ? 2 : 4));
        return new Axis("title", min, min + span, scale);
    }

    @Property(seed = "1")
    void ticksLieOnTheAxisAndTheirLabelsSayTheirValues(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int most) {
        Axis axis = random(new Random(seed));
        List<Axis.Tick> ticks = axis.ticks(most);

        assertThat(ticks).hasSizeLessThanOrEqualTo(most + 1).allMatch(tick -> axis.contains(tick.value()));
        assertThat(ticks).extracting(Axis.Tick::label).doesNotHaveDuplicates();
        assertThat(ticks)
                .allSatisfy(tick -> assertThat(read(tick.label(), axis.scale())).isEqualTo(tick.value()));
    }

    @Property(seed = "2")
    void aRoundedAxisHoldsTheOriginalAndHasSeveralTicks(@ForAll long seed) {
        Axis axis = random(new Random(seed));
        Axis rounded = axis.rounded();

        assertThat(List.of(axis.min(), axis.max())).allMatch(rounded::contains);
        assertThat(rounded.ticks(10)).hasSizeGreaterThan(1);
    }

    @Test
    void stepsAreOneTwoOrFiveTimesAPowerOfTen() {
        assertThat(new Axis("", 0, 4_641_652, Axis.Scale.COUNT).ticks(5))
                .extracting(Axis.Tick::label)
                .containsExactly("0", "1M", "2M", "3M", "4M");
        assertThat(new Axis("", -0.3, 0.5, Axis.Scale.LINEAR).ticks(5))
                .extracting(Axis.Tick::label)
                .containsExactly("-0.2", "0", "0.2", "0.4");
        assertThat(new Axis("", -6, 0, Axis.Scale.LOGARITHMIC).ticks(3))
                .extracting(Axis.Tick::label)
                .containsExactly("1e-6", "1e-4", "0.01", "1");
    }

    private static double read(String label, Axis.Scale scale) {
        int thousands = "kMGT".indexOf(label.charAt(label.length() - 1)) + 1;
        BigDecimal value = new BigDecimal(thousands == 0 ? label : label.substring(0, label.length() - 1))
                .scaleByPowerOfTen(3 * thousands);
        return scale == Axis.Scale.LOGARITHMIC ? -value.stripTrailingZeros().scale() : value.doubleValue();
    }
}
