package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;

/** What the commands say when their sequences do not fit the background, or are too few to estimate one. */
class BackgroundFitTest {
    private static final String MISFIT = "do not fit the background";
    private static final String WORD = "exact GAATTC";

    @TempDir
    Path folder;

    private Path random(String background, int count, int length) {
        return Run.file(
                folder,
                "random.fa",
                Run.of("random", "--background", background, "--count", count, "--length", length)
                        .results());
    }

    private Path gcPoor() {
        return random("A=0.295,C=0.205,G=0.205,T=0.295", 60, 100);
    }

    private static List<String> warnings(String command, Object... rest) {
        Run run = Run.of(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(rest)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run.err().lines().filter(line -> line.contains("warning")).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"scan", "scan --strand -", "scan --shard 1/2", "stats", "plot hits", "plot scores"})
    void aSearchWarnsOnceAndNotAfterItsAdviceIsTaken(String command) {
        Path fasta = gcPoor();
        Path out = folder.resolve("out.svg");

        assertThat(warnings(command, "-e", WORD, "-o", out, fasta))
                .singleElement()
                .asString()
                .contains(MISFIT)
                .endsWith("--background input");
        assertThat(warnings(command, "-e", WORD, "-o", out, "--background", "input", fasta))
                .isEmpty();
    }

    @Test
    void laterShardsLeaveTheWarningToTheFirst() {
        assertThat(warnings("scan --shard 2/2", "-e", WORD, "-o", folder.resolve("shard"), gcPoor()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"discover --method consensus --width 6 --keep 20", "discover --method words"})
    void discoveryWarnsOfRandomDnaThatIsPoorInGc(String command) {
        Path fasta = gcPoor();

        assertThat(warnings(command, fasta)).singleElement().asString().contains(MISFIT);
        assertThat(warnings(command, "--background", "input", fasta)).isEmpty();
    }

    @Test
    void discoveryWarnsOfShuffledPeaks() {
        String data = System.getenv("MOTIFEX_DATA");
        assumeTrue(data != null);

        assertThat(warnings("discover --method words --top 1", Path.of(data, "peaks/shuffled-CTCF.fa.gz")))
                .singleElement()
                .asString()
                .contains(MISFIT, "--background input:");
    }

    @Test
    void sequenceFromAChainOfOrderTwoIsToldThatOrder() {
        Path chain = Run.file(
                folder,
                "genome.bg",
                Run.of("background", "--order", 2, Run.GENOME).results());
        Path fasta = random(chain.toString(), 1, 100_000);

        assertThat(warnings("scan", "-e", WORD, fasta))
                .singleElement()
                .asString()
                .contains("pairs of letters")
                .endsWith("--background input:2");
        assertThat(warnings("scan --background input", "-e", WORD, fasta)).hasSize(1);
        assertThat(warnings("scan --background input:2", "-e", WORD, fasta)).isEmpty();
        assertThat(warnings("scan", "--background", chain, "-e", WORD, fasta)).isEmpty();
    }

    @Test
    void wordsHonoursAChainAndConsensusSaysThatItDoesNot() {
        Path fasta = random("uniform", 12, 40);
        Run chain = Run.of("discover", "--method", "words", "--background", "input:2", fasta);
        Run letters = Run.of("discover", "--method", "words", "--background", "input", fasta);

        assertThat(chain.column("alpha")).isNotEqualTo(letters.column("alpha"));
        assertThat(warnings("discover --method consensus --background input:2", fasta))
                .singleElement()
                .asString()
                .contains("not its order 2");
    }

    @Test
    void theLastColumnOfDiscoverSaysWhatThePValueIs() {
        Path fasta = random("uniform", 12, 40);
        Run words = Run.of("discover", "--method", "words", fasta);

        assertThat(words.results()).contains("\tunknown_p\tcutoff\taccuracy\n");
        assertThat(words.column("accuracy")).containsExactly("upper-bound", "estimate", "estimate");
        assertThat(Run.of("discover", "--method", "consensus", fasta).column("accuracy"))
                .containsExactly("estimate");
    }

    @Test
    void everyEstimateFromTooFewWordsWarnsOnce() {
        Path fasta = random("uniform", 10, 100);
        Path out = folder.resolve("out.svg");

        assertThat(List.of(
                        warnings("background --order 5", fasta),
                        warnings("scan --background input:5", "-e", WORD, fasta),
                        warnings("stats --composition input:5 --composition input:5", "-e", WORD, fasta),
                        warnings("plot hits --background input:5", "-e", WORD, "-o", out, fasta),
                        warnings("discover --method words --width 3 --background input:5", fasta)))
                .allSatisfy(lines -> assertThat(lines)
                        .filteredOn(line -> line.contains("order 5 has more words than were counted"))
                        .hasSize(1));
        assertThat(warnings("scan --background input:2", "-e", WORD, fasta)).isEmpty();
    }
}
