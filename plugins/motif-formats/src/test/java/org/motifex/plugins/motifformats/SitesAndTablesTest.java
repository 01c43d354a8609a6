package org.motifex.plugins.motifformats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.sequence.Alphabet;

class SitesAndTablesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ACG / aRT / A-N",
                "CLUSTAL W / a AC 2 / a AR 2 / b A- 1 /   *  / a G 3 / a T 3 / b N 2",
                "1:A 3 / 2:C1 A .5 G 0.5 / 3: G 1 T 1",
                "t / 3 0 0 0 / P 0 1 / 3 2 / T 0 0 / C 0 1 / A 3 .5 / G 0 .5 / P 2 / n 2 / a 0 / c 0 / g 1 / t 1"
            })
    void everyLayoutGivesTheSameCounts(String text) {
        assertThat(Reading.values(Reading.of(text).only()))
                .isDeepEqualTo(new double[][] {{3, 0, 0, 0}, {0.5, 1, 0.5, 0}, {0, 0, 1, 1}});
    }

    @Test
    void jasparSitesLoseTheirFlanksAndAreGroupedById() {
        Reading reading = Reading.of(">M1 x 1 / ttACg / >M1 x 2 / AGcccc / >M2 y 1 / TTT");
        assertThat(reading.titles()).containsExactly("M1|x", "M2|y");
        assertThat(reading.matrices().get(0).sites().orElseThrow().rows()).containsExactly("AC", "AG");
        assertThat(reading.notes()).singleElement().asString().contains("flanks");
    }

    @ParameterizedTest
    @CsvSource({"ACGT / ACRY, DNA", "ACGU / ACGU, RNA", "MKVL / MKIL, PROTEIN", "DKSA / DRSH, PROTEIN"})
    void theAlphabetOfSitesIsDetected(String text, Alphabet alphabet) {
        assertThat(Reading.of(text).only().alphabet()).isEqualTo(alphabet);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            CLUSTAL / a ACGT / b ACG                    ~ 3 ~ 3 positions
            ACGTAC / ACGTAE                             ~ 2 ~ no DNA letter
            1:A 1 / 3:A 1                               ~ 2 ~ where row 2 should
            1:A 1 A 2                                   ~ 1 ~ twice
            1:A 1 / 2:A 1 C                             ~ 2 ~ no row
            1:A -1 C 1 G 1 T 1 / 2:A 1                  ~ 2 ~ lacks
            1:A -1 C 1 G 1 T 1 N 2                      ~ 1 ~ above all others
            t / 2 0 0 0 / P 0 / n 1 / a 1               ~ 3 ~ no whole block
            2 0 0 0 / P 0 / n 1 / a 1 / c 0 / g 0 / t 0 ~ 1 ~ 1 positions
            """)
    void aFaultGetsItsLineAndCause(String text, int line, String cause) {
        assertThatThrownBy(() -> Reading.of(text)).hasMessageContainingAll("in.txt:" + line + ": ", cause);
    }
}
