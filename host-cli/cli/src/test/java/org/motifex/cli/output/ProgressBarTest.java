package org.motifex.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.motifex.api.command.Column;
import org.motifex.cli.options.CommonOptions;
import org.motifex.host.internal.command.Arguments;
import org.motifex.host.internal.plugin.PluginCatalog;

class ProgressBarTest {

    @Test
    void theBarFillsWithTheFraction() {
        assertThat(ProgressBar.render(0.5, "3 hits")).isEqualTo("[###############---------------] 50%  3 hits");
    }

    @Test
    void withNoKnownTotalThereIsOnlyTheText() {
        assertThat(ProgressBar.render(Double.NaN, "3 hits")).isEqualTo("3 hits");
    }

    @Test
    void aBarIsShownUntilTheResultsBeginOnTheSameScreen() throws InterruptedException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(screen, true, StandardCharsets.UTF_8);
        CountDownLatch drawn = new CountDownLatch(1);
        try (TerminalResults results = new TerminalResults(
                "discover",
                List.of(),
                new Arguments(List.of(CommonOptions.OUTPUT)),
                new Terminal(screen, Optional.empty(), err, true, true),
                PluginCatalog.load(List.of(), warning -> {}))) {
            results.open(List::of);
            results.progress(() -> 0.5, () -> {
                drawn.countDown();
                return "searching";
            });
            assertThat(drawn.await(1, TimeUnit.MINUTES)).isTrue();
            results.table(List.of(Column.text("consensus")));
            results.commit();
        }

        assertThat(screen.toString(StandardCharsets.UTF_8)).endsWith("50%  searching\r\033[Kconsensus\n");
    }
}
