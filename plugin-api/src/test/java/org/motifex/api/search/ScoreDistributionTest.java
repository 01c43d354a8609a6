package org.motifex.api.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.motif.Cutoff;

class ScoreDistributionTest {

    private final ScoreDistribution distribution = new ScoreDistribution(
            new int[] {-5, 0, 7, 9},
            index -> Probability.scaled(1, new int[] {-1, -2, -3, -3000}[index]),
            Accuracy.EXACT);

    @Test
    void aTailAddsTheChancesFromAnyScoreUp() {
        assertThat(distribution.atLeast(-5)).isEqualTo(Probability.of(0.875));
        assertThat(distribution.atLeast(-4)).isEqualTo(Probability.of(0.375));
        assertThat(distribution.atLeast(9)).isEqualTo(Probability.scaled(1, -3000));
        assertThat(distribution.atLeast(10)).isEqualTo(Probability.ZERO);
        assertThat(distribution.mass(1)).isEqualTo(Probability.of(0.25));
    }

    @Test
    void theLowestAdmittedScoreIsAListedOne() {
        assertThat(distribution.lowestAdmitted(Cutoff.NONE)).hasValue(-5);
        assertThat(distribution.lowestAdmitted(Cutoff.pValue(0.375))).hasValue(0);
        assertThat(distribution.lowestAdmitted(Cutoff.pValue(0.374))).hasValue(7);
        assertThat(distribution.lowestAdmitted(Cutoff.score(8))).hasValue(9);
        assertThat(distribution.lowestAdmitted(Cutoff.score(10))).isEmpty();
    }

    @Test
    void aTailNeverPassesOne() {
        ScoreDistribution rounded =
                new ScoreDistribution(new int[] {1, 2}, index -> Probability.of(0.5000001), Accuracy.EXACT);

        assertThat(rounded.tail(0)).isEqualTo(Probability.ONE);
    }

    @Property(seed = "1", tries = 200)
    void plainNumbersGiveTheSameDistributionHoweverSmall(
            @ForAll long seed, @ForAll @IntRange(max = 1000) int smallest) {
        Random random = new Random(seed);
        int[] scores = random.ints(40, -300, 300).sorted().distinct().toArray();
        double[] masses = random.doubles(scores.length)
                .map(mass -> Math.scalb(mass, -random.nextInt(smallest / 2, smallest + 1)))
                .toArray();
        ScoreDistribution plain = new ScoreDistribution(scores, masses, Accuracy.EXACT);
        ScoreDistribution general =
                new ScoreDistribution(scores, index -> Probability.of(masses[index]), Accuracy.EXACT);
        for (int index = 0; index < scores.length; index++) {
            assertThat(plain.indexOf(scores[index])).isEqualTo(index);
            assertThat(plain.mass(index)).isEqualTo(general.mass(index));
            assertThat(plain.tail(index)).isEqualTo(general.tail(index));
        }
    }

    @Test
    void plainNumbersMustBeChancesAndFitTheScores() {
        int[] scores = {1, 2};
        assertThatThrownBy(() -> new ScoreDistribution(scores, new double[] {0.5}, Accuracy.EXACT))
                .hasMessageContaining("do not fit");
        assertThatThrownBy(() -> new ScoreDistribution(scores, new double[] {0.5, -0.1}, Accuracy.EXACT))
                .hasMessageContaining("not a probability");
    }

    @Test
    void scoresMustRise() {
        assertThatThrownBy(() -> new ScoreDistribution(new int[] {1, 1}, index -> Probability.ZERO, Accuracy.EXACT))
                .hasMessageContaining("must rise");
    }
}
