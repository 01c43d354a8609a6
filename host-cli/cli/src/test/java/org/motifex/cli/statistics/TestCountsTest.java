package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;

/** Expected counts, q-values and significances rest on the tests that a motif really makes. */
class TestCountsTest {
    @TempDir
    Path folder;

    private static String random(int length, long seed) {
        return new Random(seed)
                .ints(length, 0, 4)
                .mapToObj(code -> "ACGT".substring(code, code + 1))
                .collect(Collectors.joining());
    }

    private Path fasta(String letters) {
        return Run.file(folder, "s.fa", ">s\n" + letters + "\n");
    }

    private Path widePattern() {
        return Run.file(folder, "p.pattern", "pattern p\na: exact TGACTCA\nand b: exact GGAAGT spacer=2000..4000\n");
    }

    private Path maskedMegabase() {
        return fasta(IntStream.range(0, 500)
                .mapToObj(block -> random(1700, block) + random(300, -block - 1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining()));
    }

    @Test
    void aPatternWhoseSpacerSpansMasksIsNoDiscovery() {
        Run run = Run.of("scan", "-m", widePattern(), "--mask-lower-case", "--q-value", maskedMegabase());

        assertThat(run.numbers("q_value")).isNotEmpty().allMatch(q -> q > 0.3);
        assertThat(run.err()).contains("42.7 expected by chance\n");
    }

    @Test
    void theChanceOfAHitIsNeverAboveTheExpectedCount() {
        Run run = Run.of("stats", "-e", "exact ACGTTGCA", fasta(random(100, 1) + "N".repeat(100_000)));

        assertThat(run.numbers("expected").get(0)).isCloseTo(2 * 93 / 65536.0, within(1e-9));
        assertThat(run.numbers("at_least_one").get(0))
                .isBetween(0.0028, run.numbers("expected").get(0));
        assertThat(run.column("accuracy")).containsExactly("estimate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact GAATTC", "regex GAATTC", "regex GA{2}(T)TC"})
    void aPalindromeIsOneEvent(String motif) {
        Run run = Run.of("scan", "-e", motif, "--significance", fasta("GAATTC" + "C".repeat(994)));

        assertThat(run.numbers("significance")).containsOnly(0.21592);
        assertThat(run.column("accuracy")).containsOnly("exact");
    }

    @Test
    void aSignificanceIsExactOrMarked() {
        Path run = fasta("A".repeat(8) + "C".repeat(992));

        assertThat(Run.of("scan", "-e", "exact AAAAAAAA", "--significance", run).numbers("significance"))
                .containsExactly(0.022483);
        assertThat(Run.of("scan", "-e", "percent AAAAAAAA min=7", "--significance", run)
                        .column("accuracy"))
                .containsOnly("independent-windows");
        assertThat(Run.of("scan", "-e", "percent AAAAAAAA min=7", "--significance", "--method", "automaton", run)
                        .column("accuracy"))
                .containsOnly("exact");
    }

    @Test
    void aRecordsAmbiguousLettersAreNoTestsOfItsSignificance() {
        Run run = Run.of(
                "scan",
                "-e",
                "exact ACGTTGCA",
                "--significance",
                "--strand",
                "+",
                fasta("ACGTTGCAC" + "N".repeat(100_000)));

        assertThat(run.numbers("significance").get(0)).isCloseTo(2 / 65536.0, within(1e-9));
    }

    @Test
    void aRecordWithTooManyStretchesOfNToHoldIsCountedAllTheSame() {
        int stretches = 100_000;
        Run run = Run.of("stats", "-e", "exact AC", "-e", "exact ACNNG", fasta("ACGTN".repeat(stretches)));

        // Of each five starts, ACNNG has two on each strand at which the N meets a wildcard.
        assertThat(run.numbers("expected").get(0)).isCloseTo(2 * 3 * stretches / 16.0, within(1e-3));
        assertThat(run.numbers("expected").get(1)).isCloseTo(2 * 2 * (stretches - 1) / 64.0, within(1e-3));
    }

    @Test
    void shardsGiveThePatternsFiguresOfASingleRun() {
        List<Object> scan = List.of(
                "scan",
                "-m",
                widePattern(),
                "-e",
                "percent TGACTCAT min=7",
                "--mask-lower-case",
                "--q-value",
                "--best",
                "--significance",
                maskedMegabase());
        Path[] shards = {folder.resolve("1.shard"), folder.resolve("2.shard")};
        for (int shard = 0; shard < shards.length; shard++) {
            Run.of(Stream.concat(scan.stream(), Stream.of("--shard", (shard + 1) + "/2", "-o", shards[shard]))
                            .toArray())
                    .results();
        }

        assertThat(Run.of("merge", shards[0], shards[1])).isEqualTo(Run.of(scan.toArray()));
    }
}
