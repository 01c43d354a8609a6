package org.motifex.cli.motifs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;

class ExpressionOptionsTest {

    @TempDir
    Path folder;

    private Run scan(String bases, Object... args) {
        Path sequence = Run.file(folder, "s.fa", ">s\n" + bases + "\n");
        return Run.of(Stream.concat(Stream.of("scan", "--engine", "jdk", sequence), Stream.of(args))
                .toArray());
    }

    @Test
    void withNoSequenceAPrositePatternIsProtein() {
        Path pattern = Run.file(folder, "w.pattern", "pattern w\n  w: prosite W\n");
        assertThat(chance("-e", "prosite W")).containsExactly(0.05);
        assertThat(chance("-m", pattern)).containsExactly(0.05);
        assertThat(chance("-e", "prosite W", "--alphabet", "dna")).containsExactly(1.0 / 64);
    }

    private static List<Double> chance(Object... args) {
        Stream<Object> common = Stream.of("stats", "--length", 10, "--background", "uniform");
        return Run.of(Stream.concat(common, Stream.of(args)).toArray()).numbers("probability");
    }

    @Test
    void aPrositePatternIsFoundOnBothStrandsOfDna() {
        assertThat(scan("ATGTGGCCACAT", "-e", "prosite <M-W").column("strand")).containsExactly("+", "-");
    }

    @Test
    void theGeneticCodeReachesThePartsOfAPattern() {
        Path pattern = Run.file(folder, "mw.pattern", "pattern mw\n  mw: prosite M-W\n");
        assertThat(scan("CCATGTGACC", "-m", pattern).column("match")).isEmpty();
        assertThat(scan("CCATGTGACC", "-m", pattern, "--genetic-code", 4).column("match"))
                .containsExactly("ATGTGA");
    }

    @Test
    void aBackReferenceAsksForItsEngine() {
        Run.of("scan", "-e", "regex (.)\\1", Run.file(folder, "a.fa", ">a\nACCGT\n"))
                .assertRefused(1, "--engine jdk");
    }
}
