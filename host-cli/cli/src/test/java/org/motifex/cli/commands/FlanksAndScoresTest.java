package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

class FlanksAndScoresTest {
    @TempDir
    Path folder;

    private static Run flanks(String options, Object... more) {
        List<Object> words = new ArrayList<>(List.of(("plot flanks --device svg " + options).split(" ", -1)));
        words.addAll(List.of(more));
        return Run.of(words.toArray());
    }

    @Test
    void flanksAreReadAlongEachSitesStrandAndEndWithItsRecord() {
        // The left flanks are CA, TA and none; the right ones N, GT and GA. They add 1 + 2 + 2 + 1 bits.
        Path file = Run.file(folder, "s.fa", ">a\nCAGGATCGN\n>b\nACCGATCCTA\n>c\nGGATCGGA\n");

        assertThat(flanks("--flank 2 --background uniform -e", "exact GGATCG", file)
                        .results())
                .contains("at 3-8, 3 sites: 18.0 bits");
        assertThat(flanks("-e", "exact TTTTTT", file).err()).contains("no site to align");
    }

    /** Figure 4D aligns both strands of 19 sites, and Figure 5A is its middle. */
    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void theLexASitesAreThoseOfFigureFour() {
        Path promoters = TestData.external("sequences/lexa-promoters.fa");
        String options = "--weights hertz --score 15 --flank 0 ";

        assertThat(flanks(options + "-m", Run.LEXA, promoters).results()).contains("38 sites: 22.1 bits");
        assertThat(flanks(options + "--best-strand -m", Run.LEXA, promoters).results())
                .contains(" 19 sites");
    }

    /** The example in section 2 of Waterman, Arratia and Galas, where GG alone is near no word of ACTAAA. */
    @Test
    void theTableHasEveryWordThatScores() throws IOException {
        Path file = Run.file(folder, "y.fa", ">y\nACTAAA\n");
        Path saved = folder.resolve("scores.tsv");

        Run.of(
                        "discover",
                        "--method",
                        "words",
                        "--width",
                        2,
                        "--mismatches",
                        1,
                        "--words-per-window",
                        "all",
                        "--save-scores",
                        saved,
                        file)
                .results();

        Run table = new Run(0, Files.readString(saved), "");
        assertThat(String.join(" ", table.column("word"))).isEqualTo("AA AC CT TA AG AT CA CC CG GA GC GT TC TG TT");
        assertThat(table.numbers("score").subList(3, 5)).containsExactly(1.0, 0.5);
        assertThat(table.column("window_start")).containsOnly("1");
    }

    @Test
    void runnersUpLeaveThePlotOfWordsAsItIs() {
        Path file = Run.file(folder, "s.fa", ">a\nCAGGATCGTTAC\n>b\nACGGATCCTAGG\n");

        assertThat(Run.of("plot", "words", "--window", 7, "--words-per-window", 5, "--device", "svg", file)
                        .results())
                .isEqualTo(Run.of("plot", "words", "--window", 7, "--device", "svg", file)
                        .results());
    }

    @Test
    void aMatrixsProbabilityIsTheLastColumn() {
        Path file = Run.file(folder, "s.fa", ">a\nGATTC\n>b\nGATTC\n");

        Run run = Run.of("discover", "--method", "consensus", "--width", 5, file);

        assertThat(run.results()).contains("\tcutoff\taccuracy\tlog10_probability\n");
        assertThat(run.numbers("log10_probability")).containsExactly(-6.021);
    }
}
