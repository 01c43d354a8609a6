package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;

class StatsCommandTest {
    private static final String STADEN = "A=0.33,C=0.17,G=0.17,T=0.33";

    /** Claverie and Audic 1996, Figure 1: the counts that give the weights of 1C. */
    private static final String TATA = """
            >tata
            A [0 0 6 0 6 5 6 3 1 0 0 0 0]
            C [2 0 0 0 0 0 0 0 0 2 2 4 2]
            G [4 0 0 0 0 0 0 3 5 4 4 2 4]
            T [0 6 0 6 0 1 0 0 0 0 0 0 0]
            """;

    private static final String SPLICE = """
            >splice
            A [0 0 0 0 0 0 0 0 0 0 10 0]
            C [1 1 1 1 1 1 1 1 0 2 0 0]
            G [0 0 0 0 0 0 0 0 0 0 0 10]
            T [1 1 1 1 1 1 1 1 0 1 0 0]
            """;

    @TempDir
    Path folder;

    private Run tata(Object... options) {
        return stats(
                TATA, Stream.concat(Stream.of("--weights", "constant", "--pseudocount", "auto"), Stream.of(options)));
    }

    private Run splice(Object... options) {
        return stats(SPLICE, Stream.concat(Stream.of("--weights", "raw"), Stream.of(options)));
    }

    private Run stats(String matrix, Stream<Object> options) {
        return Run.of(Stream.concat(Stream.of("stats", "--strand", "+", "-m", Run.file(folder, "m", matrix)), options)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "exact AAAATTTT, 14.064",
        "exact ATATATAT, 14.064",
        "exact CGCG, 83.52",
        "percent AAAATTTT min=7, 242.50",
        "scored TGACACGT min=252, 28.38",
        "stem-loop stem=10 loop=10..15 min=16, 735.0",
        "repeat length=10 gap=0..5 min=9, 41.39"
    })
    void expectedCountsAreThoseOfStadensTableOne(String motif, double expected) {
        Run run = Run.of(
                "stats",
                "-e",
                motif,
                "--length",
                "100k",
                "--strand",
                "+",
                "--background",
                STADEN,
                "--method",
                "generating-function");

        assertThat(run.numbers("expected").get(0)).isCloseTo(expected, withinPercentage(0.05));
    }

    @Test
    void thresholdsAreTheExactOnesForClaveriesFigureOne() {
        List<String> scores = tata("--length", 1000, "--thresholds").column("score");

        assertThat(scores.subList(0, 5))
                .map(Double::valueOf)
                .zipSatisfy(
                        List.of(7.40, 10.06, 12.91, 14.90, 17.46),
                        (found, exact) -> assertThat(found).isCloseTo(exact, within(0.011)));
        assertThat(scores.get(5)).isEqualTo("none");
    }

    @Test
    void theSummaryHasTheRangeMomentsAndGumbelFit() {
        Run run = tata("--length", 1000, "--summary");

        assertThat(run.numbers("max").get(0)).isCloseTo(17.46, within(0.01));
        assertThat(run.numbers("mean").get(0)).isCloseTo(-9.10, within(0.01));
        assertThat(run.numbers("variance").get(0)).isCloseTo(24.38, within(0.01));
        double deviation = Math.sqrt(run.numbers("best_variance").get(0));
        assertThat((run.numbers("gumbel_location").get(0)
                                - run.numbers("best_mean").get(0))
                        / deviation)
                .isCloseTo(-0.45, within(0.005));
        assertThat(run.numbers("gumbel_scale").get(0) / deviation).isCloseTo(0.78, within(0.005));
        assertThat(run.numbers("best_significance").get(0))
                .isCloseTo(988 * 2 / Math.pow(4, 13), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"30, 0.01448", "29, 0.1358"})
    void theSpliceMatrixIsSignificantOnlyAtItsMaximum(int score, double significance) {
        Run run = splice("--length", 250, "--score", score, "--method", "best-score");

        assertThat(run.numbers("at_least_one").get(0)).isCloseTo(significance, withinPercentage(0.05));
        assertThat(run.numbers("lower").get(0)).isLessThan(significance);
        assertThat(run.numbers("upper").get(0)).isGreaterThan(significance);
    }

    @Test
    void compositionsShareTheWeightsAndTheCutoff() {
        Run run = tata("--length", 250, "--composition", "uniform", "--composition", "A=0.35,C=0.15,G=0.15,T=0.35");

        assertThat(run.column("score"))
                .containsOnly(tata("--length", 250).column("score").get(0));
        assertThat(run.numbers("expected").get(1))
                .isNotEqualTo(run.numbers("expected").get(0));
        assertThat(run.column("composition")).containsExactly("uniform", "A=0.35,C=0.15,G=0.15,T=0.35");
    }

    @Test
    void sequencesAreCountedBesideTheExpectationForTheirOwnWindows() {
        Run run = Run.of("stats", "-e", "exact AC", "--strand", "+", Run.file(folder, "s", ">a\nACACNAC\n>b\nGG\n"));

        assertThat(run.column("observed")).containsExactly("3");
        assertThat(run.column("length")).containsExactly("9");
        assertThat(run.numbers("expected")).containsExactly(5 / 16.0);
    }

    @Test
    void theWholeDistributionIsGivenWithObservedCounts() {
        Run run = Run.of(
                "stats",
                "-e",
                "percent AC min=2",
                "--strand",
                "+",
                "--distribution",
                Run.file(folder, "s", ">a\nACCA\n"));

        assertThat(run.numbers("probability")).containsExactly(9 / 16.0, 6 / 16.0, 1 / 16.0);
        assertThat(run.column("observed")).containsExactly("1", "1", "1");
    }

    @Test
    void knownSitesGiveSensitivityAndSpecificityAtEachCutoff() {
        Path sequences = Run.file(folder, "s", ">a\nTTTTTTTTACAGNTTTTTTTTATAGNTTTTTTTTATAG\n>b\nAAAAAAAAAAAAAAAA\n");
        Path sites =
                Run.file(folder, "sites.bed", "track name=known\na\t0\t12\na\t13\t25\tx\t0\t+\nb\t0\t12\nb\t1\t13\n");

        Run run = splice("--score", 29, "--sites", sites, "--length", 250, sequences);

        assertThat(run.numbers("score")).containsExactly(29.0, 30.0);
        assertThat(run.numbers("sensitivity")).containsExactly(0.5, 0.25);
        assertThat(run.numbers("specificity")).containsExactly(0.6667, 1.0);
        assertThat(run.numbers("significance").get(1)).isCloseTo(0.01448, within(1e-5));
    }

    @Test
    void theLongestSignificantLengthIsTheLastWithinTheLevel() {
        long longest = Long.parseLong(Run.of("stats", "-e", "exact GATTACAG", "--significant-at", 0.01)
                .column("length")
                .get(0));

        Run around =
                Run.of("stats", "-e", "exact GATTACAG", "--length", longest + "," + (longest + 1), "--above", 0.01);

        assertThat(around.column("length")).containsExactly(Long.toString(longest + 1));
    }

    @Test
    void aPalindromeHasTwiceTheHitsOnTwoStrandsButNoMoreChances() {
        Run one = Run.of("stats", "-e", "exact GAATTC", "--length", 1000, "--method", "best-score", "--strand", "+");
        Run both = Run.of("stats", "-e", "exact GAATTC", "--length", 1000, "--method", "best-score");

        assertThat(both.column("at_least_one")).isEqualTo(one.column("at_least_one"));
        assertThat(both.numbers("expected").get(0))
                .isCloseTo(2 * one.numbers("expected").get(0), within(1e-7));
    }

    @Test
    void aLengthIsNeeded() {
        Run.of("stats", "-e", "exact AC").assertRefused(2, "--length");
        Run.of("stats", "-e", "exact AC", "--length", "1.5").assertRefused(2, "whole number");
    }
}
