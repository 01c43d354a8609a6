package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

/** Discovery with no options in ChIP-seq peaks. */
@EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
class RealPeaksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"MYC, CACGTG, AG[GR][GK]GGC|GCC[CM][CY]CT", "SP1, CCCCGCCC|GGGCGGGG, CCAAT|ATTGG"})
    void findsTheFactorFirstAndThenACofactor(String factor, String own, String cofactor) {
        List<String> found = Run.of("discover", "--top", 4, peaks(factor)).column("consensus");

        assertThat(found.get(0)).containsPattern(own);
        assertThat(found.subList(1, found.size()))
                .anySatisfy(other -> assertThat(other).containsPattern(cofactor));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shuffled-CTCF", "shuffled-SP1"})
    void findsNothingInShuffledPeaks(String set) {
        assertThat(Run.of("discover", peaks(set)).column("consensus")).isEmpty();
    }

    @Test
    void aScanAtTheCutoffFindsASiteInJustThePeaksThatWereCountedOnAnyThreads() throws IOException {
        Path motifs = folder.resolve("found.meme");
        Run found = Run.of("discover", "--top", 2, "--threads", 3, "--save-motifs", motifs, peaks("CTCF"));
        String saved = Files.readString(motifs);
        Run scan = Run.of(
                "scan",
                "-m",
                motifs,
                "--id",
                "motif1",
                "--score",
                found.column("cutoff").get(0),
                peaks("CTCF"));

        assertThat(scan.column("sequence").stream().distinct().count())
                .hasToString(found.column("sequences").get(0));
        assertThat(Run.of("discover", "--top", 2, "--threads", 1, "--save-motifs", motifs, peaks("CTCF"))
                        .results())
                .isEqualTo(found.results());
        assertThat(motifs).hasContent(saved);
    }

    private static Path peaks(String set) {
        return TestData.external("peaks/" + set + ".fa.gz");
    }
}
