package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;

class BackgroundCommandTest {
    /** Every letter has the chance 1/4, but CG is five times rarer than that suggests and CA is commoner. */
    private static final String RARE_CPG = """
            # order 0
            a 2.500e-01
            c 2.500e-01
            g 2.500e-01
            t 2.500e-01
            # order 1
            AA 0.0625
            AC 0.0625
            AG 0.1125
            AT 0.0125
            CA 0.1125
            CC 0.0625
            CG 0.0125 # methylated
            CT 0.0625
            GA 0.0625
            GC 0.0625
            GG 0.0625
            GT 0.0625
            TA 0.0125
            TC 0.0625
            TG 0.0625
            TT 0.1125
            """;

    @TempDir
    Path folder;

    private Path rareCpg() {
        return Run.file(folder, "cpg.bg", RARE_CPG);
    }

    private static double probability(String motif, Object background, String strand, String method) {
        return Run.of(
                        "stats",
                        "-e",
                        motif,
                        "--length",
                        100,
                        "--strand",
                        strand,
                        "--background",
                        background,
                        "--method",
                        method,
                        "--samples",
                        20_000)
                .numbers("probability")
                .get(0);
    }

    @Test
    void aWordWithCpgIsRarerThanItsLettersSuggest() {
        Path sequence = Run.file(folder, "s.fa", ">s\nTTCGCGTT\n");
        Run scan = Run.of("scan", "-e", "exact CGCG", "--strand", "+", "--background", rareCpg(), sequence);

        assertThat(scan.numbers("p_value")).containsExactly(1.5625e-4); // 1/4 x 1/20 x 1/4 x 1/20, not 1/256
    }

    @ParameterizedTest
    @CsvSource({"auto", "generating-function", "simulation"})
    void theMinusStrandIsComplementedOnce(String method) {
        assertThat(probability("exact TG", rareCpg(), "-", method)).isCloseTo(0.1125, within(0.002));
        assertThat(probability("exact TG", rareCpg(), "+", method)).isCloseTo(0.0625, within(0.002));
        assertThat(probability("exact TT", "A=0.7,C=0.1,G=0.1,T=0.1", "-", method))
                .isCloseTo(0.49, within(0.002));
    }

    @Test
    void pairsUnderAChainAreSampled() {
        Run stats = Run.of(
                "stats",
                "-e",
                "repeat length=12 gap=0..1 min=6",
                "--length",
                50,
                "--samples",
                100,
                "--background",
                rareCpg());

        assertThat(stats.column("method")).containsExactly("simulation");
    }

    @Test
    void ambiguousLettersAndRecordEndsBreakWords() {
        Path broken = Run.file(folder, "broken.fa", ">a\nAAC\nGNTT\n>b\nTA\n");
        Path apart = Run.file(folder, "apart.fa", ">a\nTA\n>b\nTT\n>c\nCG\n>d\nAC\n>e\nAA\n");

        assertThat(Run.of("background", broken, "--order", 1).results())
                .isEqualTo(Run.of("background", apart, "--order", 1).results());
        assertThat(Run.of("background", broken).results()).contains("A 3.5000000e-01", "C 1.5000000e-01");
    }

    @Test
    void theShortestDescriptionFindsTheChainThatMadeTheSequence() {
        Path sequence = Run.file(
                folder,
                "r.fa",
                Run.of("random", "--length", "1e6", "--background", rareCpg()).results());
        Run auto = Run.of("background", sequence, "--order", "auto");
        Path estimate = Run.file(folder, "estimate.bg", auto.results());

        assertThat(auto.err())
                .containsPattern("general +1 +12 .* chosen")
                .containsPattern("symmetric +1 +7 ")
                .containsPattern("uniform +0 +0 +2000000.0");
        assertThat(probability("exact CG", estimate, "+", "auto")).isCloseTo(0.0125, within(0.0005));
        assertThat(Run.of("scan", "-e", "exact CGCGCG", "--background", "input:1", sequence)
                        .results())
                .isEqualTo(Run.of("scan", "-e", "exact CGCGCG", "--background", estimate, sequence)
                        .results());
        assertThat(Run.of("background", sequence, "--order", "auto", "--symmetric")
                        .err())
                .containsPattern("symmetric .* chosen");
    }

    @Test
    void aChainRunsOnThroughALongRecord() {
        StringBuilder cycle = new StringBuilder("A 0.25\nC 0.25\nG 0.25\nT 0.25\n");
        for (int word = 0; word < 16; word++) {
            cycle.append("ACGT".charAt(word / 4))
                    .append("ACGT".charAt(word % 4))
                    .append((word / 4 + 1) % 4 == word % 4 ? " 0.25\n" : " 1e-30\n");
        }
        String text = Run.of(
                        "random", "--length", "4e6", "--background", Run.file(folder, "cycle.bg", cycle.toString()))
                .results();
        String letters = text.substring(text.indexOf('\n')).replace("\n", "");

        assertThat(letters.equals(letters.substring(0, 4).repeat(1_000_000))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GG 0.0625|GG 0.000|GG has the frequency 0.000",
                "GG 0.0625|''|GG has no frequency",
                "GG 0.0625|GA 0.0625|GA is given twice",
                "GG 0.0625|GN 0.0625|is not a DNA letter or word",
                "GG 0.0625|GG 0.5|add up to 1.4375",
                "GG 0.0625|GGGGGGGGGGGG 0.5|too long"
            })
    void aBrokenFileGetsOneClearLine(String line, String replacement, String message) {
        Path file = Run.file(folder, "bad.bg", RARE_CPG.replace(line, replacement));

        Run.of("random", "--length", 9, "--background", file).assertRefused(1, "bad.bg", message);
    }

    @Test
    void aDescriptionCountsEveryLetterAndEveryParameter() {
        Path sequence = Run.file(folder, "s.fa", ">s\n" + "AC".repeat(8) + "\n");

        // 12 parameters of 2 bits, the first A at 8.5 / 18, 8 of C at 8.5 / 10 and 7 of A at 7.5 / 9
        assertThat(Run.of("background", sequence, "--order", "auto").err()).containsPattern("general +1 +12 +28.8 ");
    }

    @Test
    void impossibleModelsAreRefused() {
        Run.of("random", "--length", 9, "--background", Run.file(folder, "empty.bg", ""))
                .assertRefused(1, "no frequencies");
        Path protein = Run.file(folder, "p.fa", ">p\nMKVLEEFPQW\n");

        assertThat(Run.of("background", protein, "--order", 1).results()).hasLineCount(422);
        Run.of("background", protein, "--order", 5).assertRefused(1, "at most 4");
        Run.of("background", protein, "--symmetric").assertRefused(1, "no second strand");
        Run.of("background", protein, "--order", "two").assertRefused(2, "--order");
    }
}
