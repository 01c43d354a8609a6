package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;

class MotifPlotsTest {
    private static final String WORD = "percent TATAAT min=6";

    @TempDir
    Path folder;

    @Test
    void hitsAreCountedInTheRangeAlone() {
        assertThat(plot("hits", fasta()).results()).contains("3 hits of", "position in 2 records");
        assertThat(plot("hits", fasta(), "--range", "two").results()).contains("2 hits of", "position in two");
        assertThat(plot("hits", fasta(), "--range", "two:6-9").results()).contains("1 hit of");
        assertThat(plot("hits", fasta(), "--range", "two:7-10").results()).contains("0 hits of");
        assertThat(plot("hits", fasta(), "--range", "1-11").results()).contains("2 hits of");
    }

    @Test
    void aRangeOutsideTheSequencesIsRefused() {
        plot("hits", fasta(), "--range", "three").assertRefused(1, "no record is named 'three'");
        plot("hits", fasta(), "--range", "one:11-20").assertRefused(1, "only 10 residues");
        plot("hits", fasta(), "--range", "9-5").assertRefused(2, "rises");
        plot("hits").assertRefused(2, "add sequence files");
    }

    @Test
    void scoresAreComparedWithSequencesIfThereAreAny() {
        assertThat(plot("scores").results())
                .contains("probability at one start")
                .doesNotContain("observed");
        assertThat(plot("scores", fasta(), "--log").results()).contains(">observed<", ">expected<");
        plot("scores", "-e", "percent GGG min=3").assertRefused(2, "one motif", "--id");
    }

    @Test
    void significanceHasACurveForEachLengthAndComposition() {
        assertThat(plot(
                                "significance",
                                "--length",
                                "100,5k",
                                "--composition",
                                "uniform",
                                "--composition",
                                "input:1",
                                fasta())
                        .results())
                .contains("L=100 uniform", "L=5,000 uniform", "L=100 input:1", "L=5,000 input:1");
        assertThat(plot("significance").results()).contains("score at one start");
        assertThat(plot("significance", "--length", "1M", "--log-length").results())
                .contains("at least one hit", ">1e6<");
    }

    @Test
    void anExpressionHasNoScoresAndSoIsPlottedAgainstLength() {
        assertThat(Run.of("plot", "significance", "-e", "regex TA+T", "--length", "100", "--device", "svg")
                        .results())
                .contains("at least one hit");
    }

    @Test
    void anUnreadableOrContradictoryPlotIsRefused() {
        plot("significance", "--length", "1,2,3,4,5,6,7,8,9,10,11,12,13").assertRefused(2, "13 curves");
        plot("significance", "--density", "--against", "length").assertRefused(2, "choose one");
    }

    @Test
    void theTradeoffNeverOverwritesItsSites() {
        Path sites = Run.file(folder, "sites.bed", "one\t2\t8\n");

        assertThat(plot("tradeoff", "--sites", sites, fasta()).results()).contains("sensitivity", "specificity");
        assertThat(plot("tradeoff", "--sites", sites, fasta(), "-o", sites).status())
                .isNotZero();
        assertThat(sites).hasContent("one\t2\t8");
    }

    private Path fasta() {
        return Run.file(folder, "two.fa", ">one\nGGTATAATGG\n>two\nTATAATCCCCCCATTATACC\n");
    }

    private static Run plot(String kind, Object... more) {
        return Run.of(Stream.concat(Stream.of("plot", kind, "-e", WORD, "--device", "svg"), Stream.of(more))
                .toArray());
    }
}
