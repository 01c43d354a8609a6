package org.motifex.api.motif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.Probability;

class CutoffTest {

    @ParameterizedTest
    @CsvSource({"5, 0.01, true", "4, 0.01, false", "5, 0.011, false"})
    void bothConditionsMustHoldAndIncludeTheirLimits(int score, double pValue, boolean admitted) {
        assertThat(Cutoff.score(5).and(Cutoff.pValue(0.01)).admits(score, Probability.of(pValue)))
                .isEqualTo(admitted);
    }

    @Test
    void theStricterOfTwoConditionsWins() {
        assertThat(Cutoff.score(5).and(Cutoff.score(-7))).isEqualTo(Cutoff.score(5));
        assertThat(Cutoff.pValue(0.1).and(Cutoff.pValue(0.01)).and(Cutoff.NONE)).isEqualTo(Cutoff.pValue(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.01, Double.NaN})
    void rejectsAnImpossiblePValue(double pValue) {
        assertThatThrownBy(() -> Cutoff.pValue(pValue)).hasMessageContaining("above 0 and at most 1");
    }

    @Test
    void theOrderOfTwoCutoffsDoesNotMatter() {
        List<Cutoff> all = List.of(
                Cutoff.NONE, Cutoff.score(Integer.MIN_VALUE), Cutoff.score(3), Cutoff.pValue(1), Cutoff.pValue(0.2));
        for (Cutoff one : all) {
            assertThat(one.and(Cutoff.NONE)).isEqualTo(one);
            assertThat(one.isNone()).isEqualTo(one.equals(Cutoff.NONE));
            all.forEach(other -> assertThat(one.and(other)).isEqualTo(other.and(one)));
        }
    }
}
