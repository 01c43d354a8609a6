package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.cli.Run;

class DependentPartsTest {
    private static final int LENGTH = 400_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a: exact TATAAT|and b: exact TATA offset=0..4;                 5
            a: exact GAC|and b: exact GT spacer=0;                         1
            a: regex GA{2,4}T|and b: exact TC spacer=0..5;                 6
            a: regex CA{2,}|and b: exact CT spacer=0;                      1
            a: exact GGAT|not b: regex T{2,5}A offset=0..20;               1
            """)
    void aChainPoorInCpgGivesTheExpectedCountAndNoMoreThanTheBound(String lines, int placements) {
        double[] words = new double[64];
        Arrays.setAll(words, word -> word % 16 == 6 ? 0.2 : 1);
        byte[] codes = new byte[LENGTH];
        Background.markov(Alphabet.DNA, 2, words).sample(new SplittableRandom(13), codes);
        Path sequence = Run.file(folder, "x.fa", ">s\n" + Alphabet.DNA.decode(codes, 0, LENGTH) + "\n");
        Path chain = Run.file(
                folder, "x.bg", Run.of("background", "--order", 2, sequence).out());
        Path pattern = Run.file(folder, "x.pattern", "pattern p\n" + lines.replace('|', '\n'));

        double found = Run.of("scan", "-m", pattern, "--background", chain, "--strand", "+", sequence)
                .column("start")
                .size();
        Run stats = Run.of(
                "stats",
                "-m",
                pattern,
                "--background",
                chain,
                "--strand",
                "+",
                "--length",
                LENGTH,
                "--method",
                "pattern-product");

        double error = 4 * Math.sqrt(found);
        assertThat(stats.numbers("expected").get(0)).isCloseTo(found, within(error));
        assertThat(stats.numbers("probability").get(0) * placements * LENGTH).isGreaterThan(found - error);
    }
}
