package org.motifex.plugins.motifformats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.motif.MotifFormat;

/** What holds for a table of numbers in any format. */
class TablesTest {
    private static final String MEME = "MOTIF m / letter-probability matrix:";
    private static final String ROWS = " / .5 .25 .25 0 / 0 0 0 1";
    private static final String LETTERS = " / A: .5 0 / C: .25 0 / G: .25 0 / T: 0 1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1,2,3 / .5,.25,.25,0 / 0,0,0,1",
                "1 2 3 4 / 10 5 5 0 / 0 0 0 20",
                "0.0,1.0,2.0,3.0 / 10,5,5,0 / 0,0,0,20",
                "T,#A,C,G / 0,10,5,5 / 20,0,0,0",
                ">m / 0 1 2 3" + ROWS,
                "0\t1 / 10\t0 / 5\t0 / 5\t0 / 0\t20",
                ",0,1,2,3 / 0,10,5,5,0 / 1,0,0,0,20",
                "1 10 5 5 0 / 2 0 0 0 20",
                ">m / 1 10 5 5 0 / 2 0 0 0 20",
                ">m / Pos A C G T / 1 10 5 5 0 / 2 0 0 0 20",
                ">m / 1 2 / A 10 0 / C 5 0 / G 5 0 / T 0 20",
                ">m / 10,5,5,0 / 0,0,0,20",
                "#A\tT\tC\tG / 10\t0\t5\t5 / 0\t20\t0\t0",
                "#pos,A,T,C,G / 1,10,0,5,5 / 2,0,20,0,0",
                "#,A,T,C,G / 1,10,0,5,5 / 2,0,20,0,0",
                "# order: A T C G / >m / 10 0 / 0 20 / 5 0 / 5 0",
                MEME + " / .5 .25 .25 -0.000001 / 0 0 0 1",
                ">m / .5 .25 .25 -1e-17 / 0 0 0 1",
                ">m_disc1 lab / V .5 .25 .25 0 / T 0 0 0 1",
                "// / NA m / P0 A C G T cons inf / 01 10 5 5 0 V 0.5 / 02 0 0 0 20 T 2 / //",
                "m_primary" + LETTERS,
                "1 AT 0.49 / Enrichment score matrix / A: -1 1 / Energy matrix for enoLOGOS / PO 1 2 / A: 1 -1"
                        + " / Probability matrix"
                        + LETTERS
            })
    void headersLabelsAndExtraColumnsAreNoPartOfTheMatrix(String text) {
        assertThat(Reading.values(Reading.of(text).only()))
                .isDeepEqualTo(new double[][] {{10, 5, 5, 0}, {0, 0, 0, 20}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            0,1,2,3 / 6,0,0,0 / 0,6,0,0                               ~ either labels or part of the matrix
            1 9 0 0 0 / 2 0 9 0 0 / 3 0 0 9 0 / 4 0 0 0 9             ~ either labels or part of the matrix
            base 1 2 / A 100 1.800 / C 1.700 100 / G 100 0 / T 100 100 ~ '1.700' is ambiguous
            >m / 100 1.700 100 100 / 1.800 100 0 100                  ~ '1.700' is ambiguous
            A 100 1.800 / C 1.700 100 / G 100 0 / T 100 100           ~ '1.800' is ambiguous
            """)
    void whatCanBeReadTwoWaysIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Reading.of(text)).hasMessageContainingAll("in.txt:", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            MOTIF m / letter-probability matrix: / 1 -1 1 0 ~ weights and not as probabilities
            A [1] / C [-1] / G [0] / T [0]                  ~ weights and not as counts
            A [.5] / C [.5] / G [0] / T [0]                 ~ taken as probabilities
            >A m 1 / 3 1 0 0                                ~ counts and not as probabilities
            >m / 1.125 2.875 0 0 / 4 0 0 0                  ~ taken as counts
            GAATTCGG / CACGTGAT / TATAATGC                  ~ --as-words
            """)
    void aChoiceIsStated(String text, String words) {
        assertThat(Reading.of(text).only().interpretation().orElseThrow()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">e / >m" + ROWS,
                ">e / A [ ] / C [ ] / G [ ] / T [ ] / >m / A [1] / C [1] / G [1] / T [1]",
                ">A e 1 / >A m 1" + ROWS,
                MEME + ROWS + " / MOTIF e",
                "MOTIF e / letter-probability matrix: w= 0 / " + MEME + ROWS,
                MEME + ROWS + " / MEME version 5 / ALPHABET x / A ~ T / m ~ 1 / END ALPHABET / MOTIF e",
                "AC e / P0 A C G T / // / AC m / P0 A C G T / 1 1 1 1 1",
                "e / Gene: m Motif: AT" + LETTERS
            })
    void anEmptyOrUnsupportedEntryIsSkipped(String text) {
        Reading reading = Reading.of(text);
        assertThat(reading.only().id()).isEqualTo("m");
        assertThat(reading.notes())
                .filteredOn(note -> note.endsWith(MotifFormat.SKIPPED))
                .singleElement()
                .asString()
                .contains(" e has ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9,0,0,0 / #N/A,9,0,0 / 0,0,9,0", "9 0 0 0 / #N/A 9 0 0 / 0 0 9 0"})
    void aSpreadsheetsErrorValueIsNoComment(String text) {
        assertThatThrownBy(() -> Reading.of(text)).hasMessageContaining("in.txt:2: '#N/A' is not a number");
    }

    @Test
    void aHomerHeaderMayStartWithAnAccession() {
        assertThat(Reading.of(">X1\ta\t7" + ROWS + " / >AT\tb\t5" + ROWS + " / >X2\t c\t7" + ROWS)
                        .titles())
                .containsExactly("a|a", "b|b", "c|c");
    }

    @Test
    void theSumsOfALabelledSquareShowWhichWayItLies() {
        String square = ">m / A .7 .1 .1 .1 / C .4 .6 0 0 / G .4 0 .6 0 / T .4 0 0 .6";
        assertThat(Reading.of(square).only().column(0)).containsExactly(14, 2, 2, 2);
        String turned = ">m / A .7 .4 .4 .4 / C .1 .6 0 0 / G .1 0 .6 0 / T .1 0 0 .6";
        assertThat(Reading.of(turned).only().column(0)).containsExactly(14, 2, 2, 2);
    }
}
