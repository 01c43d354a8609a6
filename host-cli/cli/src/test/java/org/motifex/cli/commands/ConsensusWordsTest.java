package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

/** The figures of Waterman, Arratia and Galas 1984, through the commands. */
class ConsensusWordsTest {
    private static List<String> estimate(int mismatches, int window) {
        Run run = Run.of(
                "stats",
                "-e",
                "percent TATAAT mismatches=" + mismatches,
                "--length",
                60,
                "--method",
                "large-deviation",
                "--sequences",
                59,
                "--window",
                window,
                "--fraction",
                0.75);
        assertThat(run.out())
                .contains("upper\talpha\tentropy\tknown_p\tunknown_p\tbinomial_tail"
                        + "\twidest_known\twidest_unknown\taccuracy\n");
        return List.of(run.out().lines().toList().get(1).split("\t", -1)).subList(10, 17);
    }

    @ParameterizedTest
    @CsvSource({
        "2,12,0.263,0.515,3.78e-12,1.55e-8",
        "2,14,0.338,0.354,5.21e-8,2.14e-4",
        "2,16,0.414,0.233,6.32e-5,0.259",
        "3,7,0.339,0.353,5.50e-8,2.25e-4",
        "3,8,0.508,0.123,0.0432,1"
    })
    void theEstimatesAreThoseOfTable1(
            int mismatches, int window, double alpha, double entropy, double known, double unknown) {
        List<String> cells = estimate(mismatches, window);
        double[] expected = {alpha, entropy, known, unknown};

        for (int column = 0; column < expected.length; column++) {
            assertThat(Double.parseDouble(cells.get(column)))
                    .isCloseTo(expected[column], within(expected[column] * 0.005));
        }
        assertThat(Double.parseDouble(cells.get(4))).isPositive().isLessThan(known / 60);
    }

    @Test
    void theWidestWindowIsTheLastThatKeepsTheLevel() {
        List<String> cells = estimate(2, 12);
        for (int column : new int[] {2, 3}) {
            int widest = Integer.parseInt(cells.get(column + 3));

            assertThat(Double.parseDouble(estimate(2, widest).get(column))).isLessThan(0.01);
            assertThat(Double.parseDouble(estimate(2, widest + 1).get(column))).isGreaterThan(0.01);
        }
    }

    @Test
    void theEstimateIsNotGivenWithoutItsOptions() {
        assertThat(Run.of("stats", "-e", "exact TATAAT", "--length", 60).out())
                .contains("upper\taccuracy\n")
                .doesNotContain("large-deviation");
        assertThat(Run.of("stats", "-e", "exact TATAAT", "--length", 60, "--method", "large-deviation")
                        .err())
                .contains("needs --sequences");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void promotersShowBothBoxes() {
        List<String> rows = Run.of(
                        "discover",
                        "--method",
                        "words",
                        "--window",
                        12,
                        TestData.external("sequences/sigma70-promoters.fa"))
                .out()
                .lines()
                .toList();

        assertThat(rows.get(1)).matches("1\tTATAAT\t36.667\t\\S+e-2\\d\t34\t46\t9\t18\t19\t.*");
        assertThat(rows.get(2)).matches("2\tCTTGAC\t29.500\t\\S+\t13\t.*");
    }

    @Test
    void threadsChangeNothing(@TempDir Path folder) {
        String fasta = IntStream.range(0, 200)
                .mapToObj(seed -> ">s" + seed + "\n"
                        + new Random(seed)
                                .ints(40, 0, 4)
                                .mapToObj(code -> "ACGT".substring(code, code + 1))
                                .collect(Collectors.joining())
                        + "\n")
                .collect(Collectors.joining());
        Path file = Run.file(folder, "random.fa", fasta);

        assertThat(Run.of("discover", "--method", "words", "--window", 15, "--threads", 4, file)
                        .out())
                .hasLineCount(4)
                .isEqualTo(Run.of("discover", "--method", "words", "--window", 15, "--threads", 1, file)
                        .out());
    }
}
