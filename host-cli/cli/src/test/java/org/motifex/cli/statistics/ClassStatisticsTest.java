package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.cli.Run;

/** Staden's Table I: the expected counts of each class, and the counts that random sequence does give. */
class ClassStatisticsTest {
    private static final Background BASES = Background.of(Alphabet.DNA, 0.33, 0.17, 0.17, 0.33);
    private static final Background RESIDUES = Background.uniform(Alphabet.PROTEIN);
    private static final int LENGTH = 10_000_000;
    private static final int BATCHES = 100;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeRandomSequences() {
        Run.file(folder, "DNA.fa", ">random\n" + sample(BASES, LENGTH));
        Run.file(folder, "PROTEIN.fa", ">random\n" + sample(RESIDUES, LENGTH));
    }

    static List<String> nucleotideMotifs() {
        return List.of(
                "exact ATATATAT",
                "percent AAAARTTT min=7",
                "scored TGACACGT min=252",
                "matrix '" + Run.LEXA + "' p=3e-4",
                "matrix-complement '" + Run.LEXA + "' p=3e-4",
                "stem-loop stem=10 loop=10..15 min=17",
                "stepped TAAGC step=3",
                "repeat length=10 gap=0..5 min=9");
    }

    /** The paper counts 100,000 starts for every gap, which a sequence has only on average. */
    @ParameterizedTest
    @CsvSource({
        "exact AAAATTTT, 1, 14.064, 0.0005",
        "exact ATATATAT, 1, 14.064, 0.0005",
        "exact CGCG, 1, 83.52, 0.005",
        "percent AAAATTTT min=7, 1, 242.50, 0.005",
        "scored TGACACGT min=252, 1, 28.38, 0.005",
        "stem-loop stem=10 loop=10..15 min=16, 6, 735.0, 0.05",
        "repeat length=10 gap=0..5 min=9, 6, 41.39, 0.005"
    })
    void expectedCountsAreThoseOfTableOne(String motif, int gaps, double expected, double rounding) {
        double probability = stats(motif, BASES).numbers("probability").get(0);

        assertThat(probability * gaps * 100_000).isCloseTo(expected, within(rounding));
    }

    @ParameterizedTest
    @MethodSource("nucleotideMotifs")
    void randomDnaHoldsTheExpectedNumberOfHits(String motif) {
        assertObservedIsExpected(motif, BASES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"set IVL,,,DEKR,FYWILVM,C", "scored WHEAT min=20", "repeat length=6 gap=0..2 min=25"})
    void randomProteinHoldsTheExpectedNumberOfHits(String motif) {
        assertObservedIsExpected(motif, RESIDUES);
    }

    /** The sequence is long enough to be cut into blocks, and its length is no multiple of the step. */
    @ParameterizedTest
    @MethodSource("nucleotideMotifs")
    void theReverseComplementGivesMirrorImageHits(String motif) throws CompoundNotFoundException {
        int length = 700_001;
        String forward = sample(BASES, length);
        String reverse = new DNASequence(forward).getReverseComplement().getSequenceAsString();

        List<String> hits = hits(motif, forward)
                .map(hit -> String.join(" ", hit[1], hit[2], hit[3], hit[6], hit[8]))
                .sorted()
                .toList();
        List<String> mirrored = hits(motif, reverse)
                .map(hit -> (length + 1 - Integer.parseInt(hit[2])) + " " + (length + 1 - Integer.parseInt(hit[1]))
                        + (hit[3].equals("+") ? " - " : " + ") + hit[6] + " " + hit[8])
                .sorted()
                .toList();

        assertThat(hits).hasSizeGreaterThan(50).isEqualTo(mirrored);
    }

    private static Stream<String[]> hits(String motif, String sequence) {
        Path file = Run.file(folder, "strand.fa", ">s\n" + sequence);
        return Run.of("scan", "-e", motif, file).results().lines().skip(1).map(line -> line.split("\t", -1));
    }

    /** Hits clump, so the variance is taken from the counts in long batches rather than from Poisson's law. */
    private static void assertObservedIsExpected(String motif, Background background) {
        double expected = stats(motif, background).numbers("expected").get(0);
        Path sequence = folder.resolve(background.alphabet().name() + ".fa");
        List<Double> starts = run(background, "scan", "-e", motif, sequence).numbers("start");
        int[] counts = new int[BATCHES];
        starts.forEach(start -> counts[(start.intValue() - 1) / (LENGTH / BATCHES)]++);
        double mean = starts.size() / (double) BATCHES;
        double squares = IntStream.of(counts)
                .mapToDouble(count -> (count - mean) * (count - mean))
                .sum();
        double deviation = Math.sqrt(squares * BATCHES / (BATCHES - 1));

        assertThat(deviation).as("the test's resolution").isLessThan(0.05 * expected);
        assertThat((double) starts.size()).isCloseTo(expected, within(4 * deviation));
    }

    private static Run stats(String motif, Background background) {
        return run(background, "stats", "-e", motif, "--length", LENGTH, "--method", "generating-function");
    }

    private static Run run(Background background, Object... words) {
        Stream<Object> setting = background.alphabet().isNucleotide()
                ? Stream.of("--background", background, "--strand", "+")
                : Stream.of("--background", "uniform", "--alphabet", "protein");
        return Run.of(Stream.concat(Stream.of(words), setting).toArray());
    }

    private static String sample(Background background, int length) {
        byte[] codes = new byte[length];
        background.sample(new SplittableRandom(1989), codes);
        return background.alphabet().decode(codes, 0, length);
    }
}
