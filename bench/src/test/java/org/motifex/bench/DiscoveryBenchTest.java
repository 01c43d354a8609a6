package org.motifex.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each program here is a script that adds its name to the file of peaks that it is given. */
@DisabledOnOs(OS.WINDOWS)
class DiscoveryBenchTest {

    private static final Command MOTIFEX = Command.of("sh", "-c", "echo \"$1\" >>\"$3\"", "motifex");

    @TempDir
    Path scratch;

    @Test
    void programsTakeTurnsASlowPeerRunsOnceAndNoPeerGetsTheLargeSet() throws Exception {
        Path small = peaks("small");
        Path medium = peaks("medium");
        Path large = peaks("large");

        String[] tables = run(
                        "--small",
                        small,
                        "--medium",
                        medium,
                        "--large",
                        large,
                        "--rounds",
                        2,
                        "--peer",
                        "slow=echo slow >>",
                        "--peer",
                        "fast=echo fast >>",
                        "--once",
                        "slow")
                .split("\n\n", -1);

        assertThat(Files.readAllLines(small))
                .containsExactly("discover", "discover", "slow", "fast", "discover", "fast");
        assertThat(Files.readAllLines(medium)).containsExactly("discover", "slow", "fast", "discover", "fast");
        assertThat(Files.readAllLines(large)).containsExactly("discover", "discover");
        assertThat(tables).hasSize(2);
        assertThat(tables[0]).containsSubsequence("motifex, small 2 ", "slow, small 1 ", "fast, small 2 ");
        assertThat(tables[1])
                .containsSubsequence("motifex, medium 2 ", " 1.00 ", "slow, medium 1 ", "motifex, large 2 ");
    }

    @Test
    void oneSetIsEnoughAndPeersMayRunMoreOftenThanMotifex() throws Exception {
        String table = run("--medium", peaks("medium"), "--peer", "peer=true", "--rounds", 1, "--peer-rounds", 2);

        assertThat(table).hasLineCount(3).contains("motifex, medium 1 ", "peer, medium 2 ");
    }

    @Test
    void wrongOptionsAreRefusedBeforeAnythingRuns() throws IOException {
        Path small = peaks("small");

        assertThatThrownBy(DiscoveryBenchTest::run).hasMessageContaining("there are no peaks");
        assertThatThrownBy(() -> run("--small", small, "--large", scratch.resolve("absent")))
                .hasMessageContaining("--large names no file");
        assertThatThrownBy(() -> run("--small", small, "--once", "slow")).hasMessageContaining("names no peer");
        assertThat(small).isEmptyFile();
    }

    private Path peaks(String name) throws IOException {
        return Files.createFile(scratch.resolve(name));
    }

    private static String run(Object... arguments) throws IOException, InterruptedException {
        List<String> words = Stream.of(arguments).map(Object::toString).toList();
        return new DiscoveryBench(Options.parse(words), MOTIFEX, line -> {})
                .run()
                .replaceAll(" +", " ");
    }
}
