package org.motifex.api.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;

class TargetTest {
    private static final ScoreDistribution SCORES =
            new ScoreDistribution(new int[] {1000, 4000}, index -> Probability.of(0.25), Accuracy.EXACT);

    /** A model that is none of those built in. */
    private record Stranger(Alphabet alphabet, int minLength, int reach, boolean isScoredByPValue) implements Model {}

    private static Target target(boolean scoredByPValue, double maxPValue) {
        Model model = new Stranger(Alphabet.DNA, 1, 1, scoredByPValue);
        return new Target(new Motif("m", "m", model, Cutoff.NONE), Cutoff.pValue(maxPValue), SCORES);
    }

    @Test
    void aPValueIsUsuallyTheChanceOfTheScoreOrMore() {
        assertThat(target(false, 0.3).minScore()).hasValue(4000);
        assertThat(target(false, 0.3).pValue(4000)).isEqualTo(Probability.of(0.25));
    }

    @Test
    void anyModelCanBeScoredByItsPValue() {
        assertThat(target(true, 1e-3).minScore()).hasValue(3000);
        assertThat(target(true, 1e-5).minScore()).isEmpty();
        assertThat(target(true, 1e-3).pValue(4000).doubleValue()).isCloseTo(1e-4, within(1e-15));
    }
}
