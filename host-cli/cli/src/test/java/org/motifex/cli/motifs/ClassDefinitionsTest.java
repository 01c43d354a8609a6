package org.motifex.cli.motifs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.motifex.cli.Run;

/** Each class against its definition, restated on plain strings. */
@PropertyDefaults(tries = 25)
class ClassDefinitionsTest {
    private static final String BASES = "ACGTACGTACGTACGTRYSWKMBDHVN";
    private static final Map<Character, String> MEANING = Stream.of(
                    "AA CC GG TT RAG YCT SCG WAT KGT MAC BCGT DAGT HACT VACG NACGT".split(" ", -1))
            .collect(Collectors.toMap(entry -> entry.charAt(0), entry -> entry.substring(1)));

    @Property(seed = "1")
    void exactAndSteppedNeedEveryLetterToMatchDefinitely(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int step) throws IOException {
        Random random = new Random(seed);
        String word = text(random, BASES, 1 + random.nextInt(3));
        String sequence = text(random, BASES, 300);
        int width = word.length();

        assertThat(scan("exact " + word, sequence, "dna"))
                .isEqualTo(windows(sequence, width, 1, width, window -> matching(word, window)));
        assertThat(scan("stepped " + word + " step=" + step, sequence, "dna"))
                .isEqualTo(windows(sequence, width, step, width, window -> matching(word, window)));
    }

    @Property(seed = "2")
    void percentCountsDefiniteMatches(@ForAll long seed, @ForAll @IntRange(min = 3, max = 7) int min)
            throws IOException {
        Random random = new Random(seed);
        String word = text(random, BASES, 10);
        String sequence = text(random, BASES, 300);
        String cutoff = List.of(
                        "min=" + min,
                        "min=" + (10 * min - 9) + "%",
                        "min=" + 10 * min + "%",
                        "mismatches=" + (10 - min))
                .get(random.nextInt(4));

        assertThat(scan("percent " + word + " " + cutoff, sequence, "dna"))
                .isEqualTo(windows(sequence, 10, 1, min, window -> matching(word, window)));
    }

    @Property(seed = "3")
    void scoredAddsUpOverlaps(@ForAll long seed, @ForAll @IntRange(max = 60) int min) throws IOException {
        Random random = new Random(seed);
        String word = text(random, BASES, 8);
        String sequence = text(random, BASES, 300);

        assertThat(scan("scored " + word + " min=" + min, sequence, "dna"))
                .isEqualTo(windows(
                        sequence, 8, 1, min, window -> sum(8, i -> overlap(word.charAt(i), window.charAt(i)))));
    }

    @Property(seed = "45")
    void aMatrixAddsUpWeightsAndItsComplementReadsThemBackwards(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int[][] weights =
                Stream.generate(() -> random.ints(5, 1, 9).toArray()).limit(4).toArray(int[][]::new);
        String rows = IntStream.range(0, 4)
                .mapToObj(base -> "ACGT".charAt(base) + " "
                        + Arrays.toString(weights[base]).replace(",", ""))
                .collect(Collectors.joining("\n"));
        Path file = Files.writeString(Files.createTempFile("motifex", ".jaspar"), ">M1\n" + rows);
        String sequence = text(random, "ACGT", 200);
        try {
            assertThat(scan("matrix '" + file + "' min=22", sequence, "dna"))
                    .isEqualTo(windows(
                            sequence, 5, 1, 22, window -> sum(5, i -> weights["ACGT".indexOf(window.charAt(i))][i])));
            assertThat(scan("matrix-complement '" + file + "' min=22", sequence, "dna"))
                    .isEqualTo(windows(
                            sequence,
                            5,
                            1,
                            22,
                            window -> sum(5, i -> weights["TGCA".indexOf(window.charAt(4 - i))][i])));
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "68")
    void eachGapOfARepeatOrStemLoopIsAHitOfItsOwn(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 7) int arm, @ForAll @IntRange(max = 5) int least)
            throws IOException {
        String sequence = text(new Random(seed), "ACGTACGTN", 200);
        Map<String, Integer> bonds = Map.of("AT", 2, "TA", 2, "GC", 2, "CG", 2, "GT", 1, "TG", 1);
        List<String> stems = new ArrayList<>();
        List<String> repeats = new ArrayList<>();
        for (int gap = least; gap <= least + 4; gap++) {
            int width = 2 * arm + gap;
            stems.addAll(windows(
                    sequence,
                    width,
                    1,
                    arm,
                    window -> sum(
                            arm, i -> bonds.getOrDefault("" + window.charAt(i) + window.charAt(width - 1 - i), 0))));
            repeats.addAll(windows(
                    sequence,
                    width,
                    1,
                    2,
                    window -> sum(
                            arm,
                            i -> window.charAt(i) != 'N' && window.charAt(i) == window.charAt(width - arm + i)
                                    ? 1
                                    : 0)));
        }
        String gaps = least + ".." + (least + 4);

        assertThat(scan("stem-loop stem=" + arm + " loop=" + gaps + " min=" + arm, sequence, "dna"))
                .containsExactlyInAnyOrderElementsOf(stems);
        assertThat(scan("repeat length=" + arm + " gap=" + gaps + " min=2", sequence, "dna"))
                .containsExactlyInAnyOrderElementsOf(repeats);
    }

    @Property(seed = "9")
    void aSetNeedsAMemberAtEachPosition(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> sets = Stream.generate(() -> text(random, "IVLEK", random.nextInt(4)))
                .limit(4)
                .toList();
        String sequence = text(random, "IVLEKX", 400);

        assertThat(scan("set " + String.join(",", sets), sequence, "protein"))
                .isEqualTo(windows(
                        sequence,
                        4,
                        1,
                        4,
                        window -> sum(
                                4, i -> sets.get(i).isEmpty() || sets.get(i).indexOf(window.charAt(i)) >= 0 ? 1 : 0)));
    }

    private static int matching(String word, String window) {
        return sum(word.length(), i -> shared(word.charAt(i), window.charAt(i)) == size(window.charAt(i)) ? 1 : 0);
    }

    private static int overlap(char a, char b) {
        if (a == b) {
            return 36;
        }
        return a == 'N' || b == 'N' ? 9 * Math.min(size(a), size(b)) : 36 * shared(a, b) / (size(a) * size(b));
    }

    private static int shared(char a, char b) {
        return meaning(a).replaceAll("[^" + meaning(b) + "]", "").length();
    }

    private static int size(char letter) {
        return meaning(letter).length();
    }

    private static String meaning(char letter) {
        return Objects.requireNonNull(MEANING.get(letter));
    }

    private static int sum(int count, IntUnaryOperator term) {
        return IntStream.range(0, count).map(term).sum();
    }

    private static String text(Random random, String letters, int length) {
        return random.ints(length, 0, letters.length())
                .mapToObj(index -> letters.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    private static List<String> windows(String sequence, int width, int step, int min, ToIntFunction<String> scoring) {
        List<String> hits = new ArrayList<>();
        for (int start = 0; start + width <= sequence.length(); start += step) {
            int score = scoring.applyAsInt(sequence.substring(start, start + width));
            if (score >= min) {
                hits.add((start + 1) + " " + (start + width) + " " + score + ".000");
            }
        }
        return hits;
    }

    private static List<String> scan(String motif, String sequence, String alphabet) throws IOException {
        Path file = Files.writeString(Files.createTempFile("motifex", ".fa"), ">s\n" + sequence);
        try {
            return Run.of("scan", "-e", motif, "--alphabet", alphabet, "--weights", "raw", file)
                    .results()
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .filter(hit -> !hit[3].equals("-"))
                    .map(hit -> hit[1] + " " + hit[2] + " " + hit[6])
                    .toList();
        } finally {
            Files.delete(file);
        }
    }
}
