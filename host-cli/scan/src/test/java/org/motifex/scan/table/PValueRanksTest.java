package org.motifex.scan.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;

class PValueRanksTest {

    @Property(seed = "2", tries = 200)
    void qValuesAreThoseOfTheTextbookProcedure(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int hits) {
        Random random = new Random(seed);
        int tests = hits + random.nextInt(100_000);
        double[] pValues = random.ints(hits, 1, 60)
                .mapToDouble(n -> Math.pow(10, -n / 8.0))
                .toArray();
        PValueRanks ranks = new PValueRanks();
        Arrays.stream(pValues).forEach(p -> ranks.add(Probability.of(p)));

        UnaryOperator<Probability> qValues = ranks.qValues(tests);

        Arrays.sort(pValues);
        for (int i = 0; i < hits; i++) {
            double least = 1;
            for (int j = i; j < hits; j++) {
                least = Math.min(least, pValues[j] * tests / (j + 1));
            }
            assertThat(qValues.apply(Probability.of(pValues[i])).doubleValue())
                    .isCloseTo(least, withinPercentage(1e-9));
        }
    }

    @Test
    void aPValueBelowTheRangeOfDoublesKeepsItsQValue() {
        Probability tiny = Probability.scaled(1, -4000);
        PValueRanks ranks = new PValueRanks();
        ranks.add(Probability.of(1e-5));
        ranks.add(tiny);

        assertThat(ranks.qValues(1024).apply(tiny))
                .hasToString(Probability.scaled(1, -3990).toString());
    }
}
