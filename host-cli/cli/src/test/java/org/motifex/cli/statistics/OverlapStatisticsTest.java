package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.cli.RandomMotifs;
import org.motifex.cli.Run;
import org.motifex.toolkit.markov.Words;

/** Holds the method {@code automaton} to what {@code scan} finds in every sequence of one length. */
class OverlapStatisticsTest {
    private static final int LENGTH = 5;

    @TempDir
    Path folder;

    private static byte[] sequence(int number) {
        byte[] codes = new byte[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            codes[i] = (byte) (number >> 2 * i & 3);
        }
        return codes;
    }

    private static double mass(Background background, Stream<String> numbers) {
        return numbers.map(number -> sequence(Integer.parseInt(number)))
                .mapToDouble(codes -> background.probability(codes).doubleValue())
                .sum();
    }

    private static Run run(List<Object> options, Object... command) {
        return Run.of(Stream.concat(Stream.of(command), options.stream()).toArray());
    }

    private void assertAgreesWithScan(SplittableRandom random, String described, Object... motif) {
        int order = random.nextInt(3);
        Background chain = Background.markov(
                Alphabet.DNA, order, random.doubles(4L << 2 * order, 0.2, 1).toArray());
        String strand = List.of("+", "-", "both").get(random.nextInt(3));
        Background background = strand.equals("both") ? chain.strandSymmetric() : chain;
        StringBuilder file = new StringBuilder();
        for (int length = 1; length <= background.order() + 1; length++) {
            Words words = new Words(Alphabet.DNA, length);
            for (int word = 0; word < words.count(); word++) {
                file.append(words.spell(word) + " " + background.wordProbability(length, word) + "\n");
            }
        }
        List<Object> options = new ArrayList<>(List.of(motif));
        options.addAll(List.of(
                "--alphabet", "dna", "--strand", strand, "--background", Run.file(folder, "x.bg", file.toString())));
        String fasta = IntStream.range(0, 1 << 2 * LENGTH)
                .mapToObj(number -> ">" + number + "\n" + Alphabet.DNA.decode(sequence(number), 0, LENGTH) + "\n")
                .collect(Collectors.joining());
        List<String> hits =
                run(options, "scan", Run.file(folder, "all.fa", fasta)).column("sequence");
        Run stats = run(options, "stats", "--length", LENGTH, "--method", "automaton");
        assertThat(stats.numbers("expected").get(0))
                .as("%s %s", described, options)
                .isCloseTo(mass(background, hits.stream()), withinPercentage(1e-3));
        assertThat(stats.numbers("at_least_one").get(0))
                .as("%s %s", described, options)
                .isCloseTo(mass(background, hits.stream().distinct()), withinPercentage(1e-3));
    }

    static LongStream seeds() {
        return LongStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPatternsChanceIsThatOfTheSequencesInWhichItIsFound(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String pattern = new RandomMotifs(random, true).pattern();
        Path file = Run.file(folder, "x.pattern", pattern);
        assertAgreesWithScan(
                random, pattern, "-m", file, "-p", random.nextBoolean() ? 1 : random.nextDouble(0.005, 0.2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void soIsThatOfAWordOrARepeat(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertAgreesWithScan(random, "", "-e", new RandomMotifs(random, false).motif());
    }

    @ParameterizedTest
    @CsvSource({"AAAAAA, 0.16678834", "ACGTAC, 0.21518009", "AAATTT, 0.21592129"})
    void aWordThatOverlapsItselfIsLessLikelyToOccur(String word, double chance) {
        Run run = Run.of("stats", "-e", "exact " + word, "--length", 1000, "--strand", "+");
        assertThat(run.column("method")).containsExactly("automaton");
        for (String column : List.of("at_least_one", "lower", "upper")) {
            assertThat(run.numbers(column).get(0)).isCloseTo(chance, within(1e-8));
        }
    }

    @Test
    void stadensAbsurdPatternNeverOccurs() {
        Path file = Run.file(folder, "x.pattern", "pattern absurd\na: exact A\nand t: exact T offset=0\n");
        Run run = Run.of("stats", "-m", file, "--length", 1000);
        for (String column : List.of("probability", "expected", "at_least_one", "lower", "upper")) {
            assertThat(run.numbers(column)).containsExactly(0.0);
        }
    }

    @Test
    void aPatternThatIsTooLargeIsLeftToAnotherMethod() {
        Path file = Run.file(folder, "x.pattern", "pattern far\na: exact TTGACA\nand b: exact TATAAT spacer=0..5000\n");
        assertThat(Run.of("stats", "-m", file, "--length", "1e6").column("method"))
                .containsExactly("pattern-product");
    }
}
