package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;

/** A window with ambiguous letters can score between the scores that definite ones reach. */
class AmbiguousCutoffTest {
    private static final String TWO_COLUMNS = ">m\nA [10 -5]\nC [0 10]\nG [-5 -5]\nT [-5 -5]\n";
    private static final String WEIGHT_FOR_N = """
            1:A 3 C 0 G -1 T -2 N 2.5
            2:A -1 C 4 G 0 T -3 N -4
            3:A 0 C -2 G 2 T -1 N 1.5
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.07})
    void aWindowIsAHitUnderEveryCutoffThatItsPValuePasses(double cutoff) {
        Path matrix = Run.file(folder, "m", TWO_COLUMNS);

        Run run = Run.of(
                "scan",
                "-m",
                matrix,
                "--ambiguous",
                "mean",
                "--strand",
                "+",
                "-p",
                cutoff,
                Run.file(folder, "s", ">s\nMC\n"));

        assertThat(run.numbers("p_value")).containsExactly(0.0625);
    }

    @Test
    void statsStillGivesTheScoreOfADefiniteWindow() {
        Run run = Run.of(
                "stats", "-m", Run.file(folder, "m", TWO_COLUMNS), "--ambiguous", "mean", "-p", 0.07, "--length", 9);

        assertThat(run.numbers("score")).containsExactly(20.0);
    }

    @ParameterizedTest
    @CsvSource({
        "matrix FILE, skip",
        "matrix FILE, mean",
        "matrix FILE, any",
        "percent TATA, mean",
        "scored TGAC, mean",
        "stepped TATA step=2, mean",
        "repeat length=3 gap=0..2, skip",
        "stem-loop stem=3 loop=3, skip"
    })
    void theHitsAreTheWindowsWhosePValuesPass(String definition, String policy) {
        String motif =
                definition.replace("FILE", Run.file(folder, "m", WEIGHT_FOR_N).toString());
        Run all = scan(policy, "-e", motif, "--score", -1000);

        for (double cutoff : new double[] {0.02, 0.07, 0.3, 1}) {
            assertThat(places(scan(policy, "-e", motif, "-p", cutoff), 1)).isEqualTo(places(all, cutoff));
        }
    }

    @Test
    void soAreThoseOfAPart() {
        Run.file(folder, "m", TWO_COLUMNS);
        Path pattern = Run.file(folder, "p.pattern", "pattern p\n a: matrix m p=0.07\n");

        assertThat(places(scan("mean", "-m", pattern), 1))
                .isEqualTo(places(scan("mean", "-m", folder.resolve("m"), "--score", -1000), 0.07));
    }

    private Run scan(String policy, Object... options) {
        String letters = "ACGTACGTACGTMRWNNB";
        Path sequence = Run.file(
                folder,
                "s.fa",
                new Random(1)
                        .ints(600, 0, letters.length())
                        .mapToObj(index -> letters.substring(index, index + 1))
                        .collect(Collectors.joining("", ">s\n", "\n")));
        Run run = Run.of(Stream.concat(
                        Stream.of("scan", "--alphabet", "dna", "--ambiguous", policy, sequence), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static List<String> places(Run run, double cutoff) {
        List<Double> pValues = run.numbers("p_value");
        List<String> starts = run.column("start");
        List<String> ends = run.column("end");
        List<String> strands = run.column("strand");
        return IntStream.range(0, pValues.size())
                .filter(hit -> pValues.get(hit) <= cutoff)
                .mapToObj(hit -> starts.get(hit) + "-" + ends.get(hit) + strands.get(hit))
                .toList();
    }
}
