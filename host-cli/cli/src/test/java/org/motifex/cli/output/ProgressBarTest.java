package org.motifex.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressBarTest {

    @Test
    void theBarFillsWithTheFraction() {
        assertThat(ProgressBar.render(0.5, "3 hits")).isEqualTo("[###############---------------] 50%  3 hits");
    }

    @Test
    void withNoKnownTotalThereIsOnlyTheText() {
        assertThat(ProgressBar.render(Double.NaN, "3 hits")).isEqualTo("3 hits");
    }
}
