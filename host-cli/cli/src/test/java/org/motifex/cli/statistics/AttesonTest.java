package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;

/** The chances of Atteson 1998's patterns, as worked out independently for equally likely letters. */
class AttesonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prosite N-{P}-[ST]-{P} | 0.99988423
            prosite [RK](2)-x-[ST] | 0.86246823
            prosite [RK]-x(2,3)-[DE]-x(2,3)-Y | 0.97277021
            prosite C-x-[DN]-x(4)-[FY]-x-C-x-C | 2.4831203e-3
            prosite R-G-D | 0.22106528
            prosite [AG]-x(4)-G-K-[ST] | 4.8598780e-2
            prosite L-x(6)-L-x(6)-L-x(6)-L | 1.1684017e-2
            """)
    void prositePatternsHaveTheirExactChance(String motif, double chance) {
        assertExact(chance, Run.of("stats", "-e", motif, "--length", 2000, "--background", "uniform"));
    }

    @ParameterizedTest
    @CsvSource({"AAAAAA, 0.16678834", "ACGTAC, 0.21518009", "AAATTT, 0.21592129"})
    void aWordThatOverlapsItselfIsLessOftenPresent(String word, double chance) {
        assertExact(chance, Run.of("stats", "-e", "regex " + word, "--length", 1000, "--strand", "+"));
        assertExact(chance, Run.of("stats", "-e", "exact " + word, "--length", 1000, "--strand", "+"));
    }

    @Test
    void theMethodColumnSaysWhenAnAnswerIsOnlyBounded() {
        Run stats = Run.of("stats", "-e", "prosite C-x(20)-W-x(20)-C", "--length", 2000, "--work-limit", 20_000);

        assertThat(stats.column("method")).containsExactly("automaton:bounded");
    }

    @Test
    void aLargeAutomatonIsLeftToOtherMethodsUnlessThisOneIsNamed() {
        String motif = "percent ACGTTGCAAGCTTAGCCATG mismatches=4";

        assertThat(Run.of("stats", "-e", motif, "--length", 100).column("method"))
                .containsExactly("generating-function");
        assertThat(Run.of("stats", "-e", motif, "--length", 100, "--strand", "+", "--method", "automaton")
                        .column("method"))
                .containsExactly("automaton");
    }

    private static void assertExact(double chance, Run stats) {
        assertThat(stats.column("method")).containsExactly("automaton");
        assertThat(Double.parseDouble(stats.column("at_least_one").get(0))).isCloseTo(chance, withinPercentage(1e-6));
    }
}
