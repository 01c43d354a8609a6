package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.motifex.cli.Run;

/** The rows of docs/limits.md. Those that depend on the heap are in {@link HardTimesIT}. */
class LimitsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> definitions() {
        return Stream.of(
                Arguments.of("10000", "exact " + "A".repeat(10_001)),
                Arguments.of("100", "regex " + "(".repeat(20_000) + "A" + ")".repeat(20_000)),
                Arguments.of("100000", "regex A{100001}"),
                Arguments.of("100000", "regex (A{1000}){1000}"),
                Arguments.of("100000", "prosite A-x(99999999999)"),
                Arguments.of("10000", "stem-loop stem=10001 loop=3..5"),
                Arguments.of("100000", "repeat length=5 gap=0..100001"));
    }

    static Stream<Arguments> motifFiles() {
        String start = "pattern p\na: exact A\n";
        return Stream.of(
                Arguments.of("10000", ">M\n" + ("1 ".repeat(10_001) + "\n").repeat(4)),
                Arguments.of("100000", start + "and b: exact C spacer=0..100001"),
                Arguments.of("200", start + lines(200, "and b%d: exact C spacer=0\n")),
                Arguments.of("1024", start + lines(11, "and b%1$d: exact C spacer=0\nor c%1$d: exact G\n")));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("definitions")
    void aDefinitionPastALimitIsRefusedWithTheLimit(String limit, String definition) {
        assertStates(limit, Run.of("scan", "-e", definition, Run.GENOME));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("motifFiles")
    void aMotifFilePastALimitIsRefusedWithTheLimit(String limit, String text) {
        assertStates(limit, Run.of("scan", "-m", Run.file(folder, "motifs", text), Run.GENOME));
    }

    @Test
    void aNamePastTheLimitIsRefusedWithTheLimit() {
        assertStates("10000", Run.of("scan", "-m", Run.LEXA, Run.file(folder, "s", ">" + "n".repeat(10_001) + "\nA")));
    }

    private static String lines(int count, String template) {
        return IntStream.range(0, count).mapToObj(template::formatted).collect(Collectors.joining());
    }

    private static void assertStates(String limit, Run run) {
        assertThat(run.status()).as(run.err()).isOne();
        assertThat(run.err().replace(",", "").lines().findFirst().orElseThrow())
                .containsPattern(" " + limit + "\\b")
                .doesNotContain("Exception");
    }
}
