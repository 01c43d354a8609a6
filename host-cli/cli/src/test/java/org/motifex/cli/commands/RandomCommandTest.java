package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.motifex.cli.Run;

class RandomCommandTest {
    @Test
    void theBytesOfASeedNeverChange() {
        assertThat(Run.of("random", "--length", 20, "--count", 2, "--seed", 7).results())
                .isEqualTo(">random1\nGCTAGTGATTACTCGGTGGA\n>random2\nTGACAGTTCTTTAAATAAAA\n");
    }

    @Test
    void aLongRecordHasItsLengthAndCompositionOnAnyNumberOfThreads() {
        String background = "A=0.4,C=0.1,G=0.2,T=0.3";
        String text = Run.of("random", "--length", "2e6", "--background", background, "--threads", 1)
                .results();
        assertThat(Run.of("random", "--length", "2e6", "--background", background, "--threads", 3)
                        .results())
                .isEqualTo(text);
        List<String> lines = text.lines().skip(1).toList();
        assertThat(new HashSet<>(lines)).hasSize(lines.size());
        assertThat(String.join("", lines)).hasSize(2_000_000);
        assertThat(text.chars().filter(letter -> letter == 'C').count()).isCloseTo(200_000, within(2000L));
    }

    @Test
    void otherAlphabetsHaveTheirOwnLetters() {
        assertThat(Run.of("random", "--length", 60, "--alphabet", "rna").results())
                .matches(">random1\n[ACGU]{60}\n");
        assertThat(Run.of("random", "--length", 999, "--alphabet", "protein").results())
                .contains("W", "L");
    }
}
