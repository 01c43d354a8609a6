package org.motifex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpTest {
    @TempDir
    Path folder;

    private Path sequence() {
        return Run.file(folder, "s.fa", ">s\n" + "T".repeat(5000));
    }

    @Test
    void aCommandNeitherListsNorTakesAPluginsOptionThatItHasNoUseFor() {
        assertThat(Run.of("stats", "--help").results()).contains("--occurrences", "--fraction");
        assertThat(Run.of("scan", "--help").results())
                .contains("automaton", "--keep-nested")
                .doesNotContain("--occurrences", "--fraction");
        assertThat(Run.of("build", "--help").results()).contains("prosite").doesNotContain("--keep-nested");

        Run.of("scan", "-e", "regex TTG", "--occurrences", 2, sequence()).assertRefused(2, "--occurrences");
    }

    @Test
    void aCommandThatTakesAnEngineTakesItsOptions() {
        Run.of("stats", "-e", "regex T+GACA", "--engine", "jdk", "--step-limit", 1000, sequence())
                .assertRefused(1, "--step-limit");
    }
}
