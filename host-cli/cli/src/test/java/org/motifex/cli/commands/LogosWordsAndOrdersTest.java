package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;

class LogosWordsAndOrdersTest {

    private static Run plot(Object... args) {
        return Run.of(Stream.of(Stream.of("plot"), Stream.of(args), Stream.of("--device", "svg"))
                .flatMap(part -> part)
                .toArray());
    }

    @Test
    void lexAHasTheInformationThatHertzGives() {
        assertThat(plot("logo", "-m", Run.LEXA).results()).contains("22.1 bits");
        assertThat(plot("information", "-m", Run.LEXA).results()).contains("22.1 bits");
    }

    @Test
    void informationIsAgainstTheBackgroundOfTheRun(@TempDir Path folder) {
        assertThat(plot("information", "-e", "exact GGGN", "--background", "A=0.5,C=0.25,G=0.125,T=0.125")
                        .results())
                .contains(": 9.0 bits");
        Path rich = Run.file(folder, "rich.fa", ">s\n" + "AAAACCGT".repeat(500) + "\n");
        assertThat(plot("information", "-e", "exact GGGN", "--background", "input", rich)
                        .results())
                .contains(": 9.0 bits");
    }

    @Test
    void aStringWithMismatchesShowsOnlyItsOwnLetters() {
        assertThat(plot("logo", "-e", "percent TATAWN min=5").results()).contains(": 9.0 bits");
    }

    @Test
    void theReverseComplementHasTheLettersOfTheOtherStrand() {
        assertThat(shapes(plot("logo", "-e", "exact AACR", "--reverse-complement")))
                .isEqualTo(shapes(plot("logo", "-e", "exact YGTT")))
                .isNotEqualTo(shapes(plot("logo", "-e", "exact AACR")));
    }

    private static List<String> shapes(Run run) {
        return run.results().lines().filter(line -> !line.contains("bits")).toList();
    }

    @Test
    void whatCannotBeDrawnIsRefusedWithARemedy(@TempDir Path folder) {
        String matrices = IntStream.rangeClosed(1, 7)
                .mapToObj(number -> ">m" + number + "\nA [1]\nC [2]\nG [3]\nT [4]\n")
                .collect(Collectors.joining());
        Path seven = Run.file(folder, "7.jaspar", matrices);
        plot("logo", "-m", seven).assertRefused(1, "7 motifs", "--id");
        plot("logo", "-e", "regex AC+G").assertRefused(1, "no fixed columns");
        plot("logo", "-e", "exact WEEP", "--reverse-complement").assertRefused(1, "no second strand");
        plot("orders", Run.GENOME, "--max-order", 0).assertRefused(2, "--max-order");
    }

    @Test
    void aPlantedWordLabelsItsPeakIfTheMethodSlidesAWindow(@TempDir Path folder) {
        Random random = new Random(1);
        StringBuilder fasta = new StringBuilder();
        for (int record = 0; record < 20; record++) {
            StringBuilder letters = new StringBuilder();
            random.ints(40, 0, 4).forEach(code -> letters.append("ACGT".charAt(code)));
            fasta.append(">s" + record + "\n")
                    .append(letters.insert(20, "GATTAC"))
                    .append('\n');
        }
        Path file = Run.file(folder, "planted.fa", fasta.toString());
        assertThat(plot("words", "--window", 10, file).results()).contains(">GATTAC<");
        plot("words", "--method", "consensus", "--width", 6, file).assertRefused(1, "slides a window");
    }

    @Test
    void ordersNamesTheShortestDescription(@TempDir Path folder) {
        Path cycle = Run.file(folder, "cycle.fa", ">s\n" + "AAC".repeat(2000) + "\n");
        assertThat(plot("orders", cycle).results()).contains("strand-symmetric, order 2", ">general<", ">uniform<");
        Path protein = Run.file(folder, "protein.fa", ">s\nMKWVEFILPQ\n");
        assertThat(plot("orders", protein).results())
                .contains("description: uniform")
                .doesNotContain("symmetric");
    }
}
