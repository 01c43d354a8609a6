package org.motifex.api.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.motif.Cutoff;

class RecomputedScoresTest {

    private static ScoreDistribution random(long seed) {
        Random random = new Random(seed);
        int[] scores = random.ints(600, -1000, 1000).distinct().sorted().toArray();
        double[] masses = random.doubles(scores.length, 0, 1e-4).toArray();
        return new ScoreDistribution(scores, masses, Accuracy.UPPER_BOUND).completeFrom(-1005);
    }

    @Property(seed = "1", tries = 20)
    void answersAsTheWholeDistributionDoes(@ForAll long seed) {
        ScoreDistribution whole = random(seed);
        ScoreDistribution lean = whole.recomputedBy(() -> random(seed));

        assertThat(lean.accuracy()).isEqualTo(whole.accuracy());
        new Random(seed).ints(1000, -1100, 1100).forEach(score -> {
            assertThat(lean.indexOf(score)).isEqualTo(whole.indexOf(score));
            assertThat(lean.pValue(score)).isEqualTo(whole.pValue(score));
            assertThat(lean.lowestAlike(score)).isEqualTo(whole.lowestAlike(score));
            assertThat(lean.lowestAdmitted(Cutoff.score(score))).isEqualTo(whole.lowestAdmitted(Cutoff.score(score)));
            int index = Math.floorMod(score, whole.size());
            assertThat(lean.mass(index)).isEqualTo(whole.mass(index));
        });
    }

    @Test
    void itsOwnCutoffAndItsBestScoreNeedNoComputing() {
        AtomicInteger computed = new AtomicInteger();
        ScoreDistribution whole = random(1);
        ScoreDistribution lean = whole.recomputedBy(() -> {
            computed.incrementAndGet();
            return whole;
        });

        assertThat(lean.lowestAdmitted(Cutoff.pValue(0.5))).hasValue(whole.score(0));
        assertThat(lean.atLeast(-5000)).isEqualTo(whole.tail(0));
        assertThat(lean.pValue(5000)).isEqualTo(whole.tail(whole.size() - 1));
        assertThat(computed).hasValue(0);
        assertThat(lean.atLeast(0)).isEqualTo(whole.atLeast(0));
        assertThat(computed).hasValue(1);
    }
}
