package org.motifex.scan.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
        List<ScoreCounts> motifs = List.of(new ScoreCounts(), new ScoreCounts());
        for (double pValue : pValues) {
            ScoreCounts motif = motifs.get(random.nextInt(2));
            if (!motif.addIfKnown(score(pValue))) {
                motif.addFirst(score(pValue), pValue);
            }
        }

        PValueRanks.toQValues(motifs, tests);

        Arrays.sort(pValues);
        for (int i = 0; i < hits; i++) {
            double least = 1;
            for (int j = i; j < hits; j++) {
                least = Math.min(least, pValues[j] * tests / (j + 1));
            }
            int score = score(pValues[i]);
            assertThat(motifs.get(motifs.get(0).addIfKnown(score) ? 0 : 1).value(score))
                    .isCloseTo(least, withinPercentage(1e-9));
        }
    }

    private static int score(double pValue) {
        return (int) Math.round(1000 * Math.log(pValue));
    }

    @Test
    void aPValueBelowTheRangeOfDoublesKeepsItsQValue() {
        Probability tiny = Probability.scaled(1, -4000);
        ScoreCounts motif = new ScoreCounts();
        motif.addFirst(1, PValueRanks.key(Probability.of(1e-5)));
        motif.addFirst(2, PValueRanks.key(tiny));

        PValueRanks.toQValues(List.of(motif), 1024);

        assertThat(PValueRanks.probability(motif.value(2)))
                .hasToString(Probability.scaled(1, -3990).toString());
    }
}
