package org.motifex.plugins.motifformats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.InputException;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

class MatrixFormatsTest {
    private static final String MEME = "MEME version 5 / MOTIF m / letter-probability matrix:";
    private static final String SQUARE = "1 2 3 4 / 1 2 3 4 / 1 2 3 4 / 1 2 3 4";

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">m x / A [ 10 0 ] / C [ 5 0 ] / G [ 5 0 ] / T [ 0 20 ]",
                "t[0 20] / g[5 0] / c[5 0] / a[10 0]",
                "# note / A | 10 0 / C | 5 0 /  / G | 5 0 / U | 0 20",
                "> m / 10.0\t0 / 5 0 / 5 0 / 0 2e1",
                "10 0 / 5 0 / 5 0 / 0 20",
                MEME + " / 0.5 0.25 0.25 0 / 0 0 0 1",
                MEME + " alength= 4 w=2 nsites= 0 E= 4.8e-803 /  / .5 .25 .25 0 /  / 0 0 0 1 / URL x",
                "ALPHABET= ACGU / MOTIF m / log-odds matrix: / 1 -1 1 1"
                        + " / letter-probability matrix: / .5 .25 .25 0 / 0 0 0 1",
                "MEME version 5 / ALPHABET \"DNA\" DNA-LIKE / A \"Adenine\" CC0000 ~ T \"Thymine\" 008000"
                        + " / C ~ G / N = ACGT"
                        + " / END ALPHABET / MOTIF m / letter-probability matrix: / .5 .25 .25 0 / 0 0 0 1",
                "VV 1 / XX / // / AC m / P0 A C G T / 01 10 5 5 0 A / 02 0 0 0 20 T / XX / //",
                "PO T G C A / 0 0 5 5 10.0 / 1 20 0 0 0"
            })
    void everyFormGivesTheSameCounts(String text) {
        Reading reading = Reading.of(text);
        assertThat(Reading.values(reading.only())).isDeepEqualTo(new double[][] {{10, 5, 5, 0}, {0, 0, 0, 20}});
        assertThat(reading.only().kind()).isEqualTo(Matrix.Kind.COUNTS);
        assertThat(reading.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A [1.5] / C [-2] / G [-inf] / T [0]",
                "P0 A C G T / 1 1.5 -2 -Inf 0",
                MEME + " / 1.5 -2 -inf 0",
                "MOTIF m / log-odds matrix: / 150 -200 -inf 0"
            })
    void negativeNumbersAreWeights(String text) {
        Matrix matrix = Reading.of(text).only();
        assertThat(matrix.kind()).isEqualTo(Matrix.Kind.WEIGHTS);
        assertThat(matrix.column(0)).containsExactly(1.5, -2, Double.NEGATIVE_INFINITY, 0);
    }

    @Test
    void proteinIsToldByItsLettersOrTheirNumber() {
        String zeros = " 0".repeat(19);
        String backwards = "Y W V T S R Q P N M L K I H G F E D C A";
        for (String text : List.of(MEME + " /" + zeros + " 1", "P0 " + backwards + " / 01 20" + zeros + " Y")) {
            Matrix matrix = Reading.of(text).only();
            assertThat(matrix.alphabet()).isEqualTo(Alphabet.PROTEIN);
            assertThat(matrix.column(0)[Alphabet.PROTEIN.code('Y')]).isEqualTo(20);
        }
    }

    @Test
    void sitesAndCountsMayBeFractionsAndAPositionMayBeEmpty() {
        assertThat(Reading.of(MEME + " nsites= 999.9 / 1 0 0 0").only().column(0))
                .containsExactly(999.9, 0, 0, 0);
        assertThat(Reading.values(
                        Reading.of("P0 A C G T / 1 0 0 0 0 N / 2 .5 1.25 0 0").only()))
                .isDeepEqualTo(new double[][] {{0, 0, 0, 0}, {0.5, 1.25, 0, 0}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            >a two words / 1 / 1 / 1 / 1                        ~ a|two words
            1 / 1 / 1 / 1                                       ~ in|in
            MOTIF 1 width = 1 / log-odds matrix: / 1 1 1 1      ~ 1|1
            MOTIF A MEME-1 width = 1 / log-odds matrix: / 1 1 1 1 ~ A|MEME-1
            AC a / ID b / P0 A C G T / 1 1 1 1 1                ~ a|b
            AC a / ID b / NA c / P0 A C G T / 1 1 1 1 1         ~ a|c
            ID b / P0 A C G T / 1 1 1 1 1                       ~ b|b
            """)
    void idAndNameComeFromTheFile(String text, String title) {
        assertThat(Reading.of(text).titles()).containsExactly(title);
    }

    @Test
    void aBareSquareFollowsTheOtherMatricesOfItsFile() {
        Matrix square = Reading.of(">a / " + SQUARE + " / >b / 1 / 1 / 1 / 1")
                .matrices()
                .get(0);
        assertThat(square.column(1)).containsExactly(2, 2, 2, 2);
    }

    @Test
    void anEntryWithoutAMatrixIsNoted() {
        assertThat(Reading.of("AC a / // / AC b / P0 A C G T / 1 1 1 1 1").notes())
                .containsExactly("in.txt:1: entry a has no matrix and is skipped");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            1 2 3 4 / 1 2 3 4 / 1 2 3 4 / 1 2 3 4                  ~ 1 ~ 4 x 4 with no labels
            >m / A [1 2] / C [1] / G [1 2] / T [1 2]               ~ 3 ~ the row has 1 numbers
            >m / A [1 2] / C [1 2f] / G [1 2] / T [1 2]            ~ 3 ~ '2f' is not a number
            >m / A [1 2] / C [1 2] / G [1 2] / T [1 2              ~ 5 ~ does not end in ']'
            >m / A [1] / C [1] / G [1] / G [1]                     ~ 1 ~ the letters 'ACGG'
            >m / A 1 / 1 / G 1 / T 1                               ~ 3 ~ only some rows
            >m / 1 / 1 / 1                                         ~ 1 ~ has 3 rows with no labels
            MEME version 4 / MOTIF m / 1 0 0 0                     ~ 2 ~ has no matrix
            letter-probability matrix: / 1 0 0 0                   ~ 1 ~ belongs to no motif
            MOTIF m / letter-probability matrix: w= 2 / 1 0 0 0    ~ 2 ~ not what w= says
            MOTIF m / letter-probability matrix: / 1 0 0           ~ 3 ~ has 3 numbers, not 4
            MOTIF m / letter-probability matrix: / 3 1 0 0         ~ 3 ~ add up to 4
            MOTIF m / letter-probability matrix: / 1 0 0 0 / O 1 0 0 ~ 4 ~ 'O' is not a number
            MOTIF m / letter-probability matrix: / 1 0 0 0 / note / 1 0 0 0 ~ 5 ~ apart from its matrix
            P0 A C G T / 1 1 1 1 1 / 3 1 1 1 1                     ~ 3 ~ where row 2 should
            P0 A C G T / 1 1 1 1 A                                 ~ 2 ~ has 3 numbers, not 4
            P0 A C G T / 1 1 1 1 1 / O2 1 1 1 1                    ~ 3 ~ 'O2' is not a number
            P0 A C G T / 1 1 1 1 1 / P0 A C G T                    ~ 3 ~ second matrix
            """)
    void aBrokenMatrixGetsItsLineAndCause(String text, int line, String cause) {
        assertThatThrownBy(() -> Reading.of(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in.txt:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ">chr1\nACGT",
                "chr1\t5\t9\nchr1\t7\t20",
                "GAATTC\nTATA",
                "EcoRI\tG^AATTC\nPmlI\tCAC^GTG",
                "{\"pfm\": {\nA,1\nC,1\nG,1\nT,1",
                "ID   X; PATTERN.\nPA   N-{P}.\n//"
            })
    void otherKindsOfFileAreLeftToOtherFormats(String text) {
        assertThat(Reading.FORMATS)
                .extracting(format -> format.recognises(TextFile.of("in", text)))
                .containsOnly(MotifFormat.Recognition.NO);
    }

    @Property(seed = "21")
    void decimalsAreReadAsTheJdkReadsThem(
            @ForAll long digits, @ForAll @IntRange(max = 62) int shift, @ForAll @IntRange(max = 20) int scale) {
        String word = BigDecimal.valueOf(digits >> shift, scale).toPlainString();
        assertThat(Decimal.parse(word)).isEqualTo(Double.parseDouble(word));
    }

    @Property(seed = "22", tries = 5000)
    void aDamagedFileGivesMatricesOrAnInputError(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> samples = new ArrayList<>(List.of(
                ">m x\nA [ 1 0 ]\nC [ 5 0 ]\nG [ 5 0 ]\nT [ 0 2 ]\n>n\n1\n2\n3\n4",
                "ALPHABET x\nA ~ T\nC ~ G\nMOTIF m\nletter-probability matrix: w= 1 nsites= 3\n1 0 0 0",
                ">AC\tm\t1.5\n.5 .5 0 0\n0 1 0 0",
                ">m\n1 2 3 4\n4 3 2 1",
                "Motif m\nPos A C G T\n1 .5 .5 0 0\n2 0 1 0 0",
                "title\n;1;2\nA;0,5;1\nC;0,5;0\nG;0;0\nT;0;0",
                "1,2,3,4\n4,3,2,1",
                ",0,1,2,3\n0,4,3,2,1\n1,0,0,9,1",
                ">m\nA 1 0 0 0\nC .1 .9 0 0",
                "m\nA: .5 1\nC: .5 0\nG: 0 0\nT: 0 0",
                ">m\nA,C,G,T\n1,2,3,4\n>n\n#T,G,C,A\n4,4,1,1",
                "AC m\nP0 A C G T\n1 1 5 5 0 A\n2 0 0 0 2\n//"));
        Collections.shuffle(samples, random);
        StringBuilder text = new StringBuilder(samples.get(0));
        String marks = "\n >[]-.=~A0e\0";
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(8), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
        }
        TextFile file = TextFile.of("in", text.toString());
        for (MotifFormat format : Reading.FORMATS) {
            if (format.recognises(file) != MotifFormat.Recognition.NO) {
                try {
                    List<String> notes = new ArrayList<>();
                    assertThat(format.read(file, notes::add).size() + notes.size())
                            .isPositive();
                } catch (InputException e) {
                    assertThat(e).hasMessageStartingWith("in:");
                }
            }
        }
    }
}
