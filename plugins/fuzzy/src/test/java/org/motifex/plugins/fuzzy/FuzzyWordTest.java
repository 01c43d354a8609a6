package org.motifex.plugins.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.Query;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.testing.PlainContext;

class FuzzyWordTest {
    private static final int FAR = 1000;

    private static FuzzyWord word(Random random, Alphabet alphabet, byte[] letters, int mostEdits) {
        int edits = random.nextInt(Math.min(mostEdits + 1, letters.length));
        Limits limits = random.nextBoolean()
                ? new Limits(edits, edits, edits, edits)
                : new Limits(edits, random.nextInt(edits + 1), random.nextInt(edits + 1), random.nextInt(edits + 1));
        return FuzzyWord.of(alphabet, letters, limits, random.nextBoolean());
    }

    private static byte[] letters(Random random, Alphabet alphabet, int length, int variety) {
        byte[] codes = new byte[length];
        for (int i = 0; i < length; i++) {
            codes[i] = (byte) random.nextInt(random.nextInt(25) == 0 ? alphabet.separator() : variety);
        }
        return codes;
    }

    /** Tries every alignment of the word's first letters that ends at an index. */
    private static int fewest(FuzzyWord word, byte[] text, int left, int end, Limits spare) {
        if (left == 0) {
            return 0;
        }
        int k = spare.edits();
        int x = spare.mismatches();
        int i = spare.insertions();
        int d = spare.deletions();
        int best = d > 0 ? 1 + fewest(word, text, left - 1, end, new Limits(k - 1, x, i, d - 1)) : FAR;
        if (end > 0 && i > 0) {
            best = Math.min(best, 1 + fewest(word, text, left, end - 1, new Limits(k - 1, x, i - 1, d)));
        }
        int cost = end > 0 ? word.cost(left - 1, text[end - 1]) : FAR;
        if (cost <= x) {
            best = Math.min(best, cost + fewest(word, text, left - 1, end - 1, new Limits(k - cost, x - cost, i, d)));
        }
        return Math.min(best, FAR);
    }

    /** Each hit's end and score, from the definition. */
    private static Map<Integer, Integer> defined(FuzzyWord word, byte[] text) {
        int[] d = new int[text.length + 2];
        Arrays.setAll(d, end -> end > text.length ? FAR : fewest(word, text, word.length(), end, word.limits()));
        Map<Integer, Integer> hits = new TreeMap<>();
        for (int end = 1; end <= text.length; end++) {
            int before = end;
            while (before > 0 && d[before] == d[end]) {
                before--;
            }
            boolean isMinimum = d[end + 1] > d[end] && (d[before] > d[end] || end - before > word.length());
            if (d[end] < FAR && (word.allEnds() || isMinimum)) {
                hits.put(end, word.score(d[end]));
            }
        }
        return hits;
    }

    @Property(seed = "1", tries = 300)
    void matchesFollowTheDefinition(@ForAll long seed) {
        Random random = new Random(seed);
        int variety = 1 + random.nextInt(4);
        FuzzyWord word = word(random, Alphabet.DNA, letters(random, Alphabet.DNA, 1 + random.nextInt(8), variety), 3);
        byte[] text = letters(random, Alphabet.DNA, 60, variety);
        Map<Integer, Integer> found = new TreeMap<>();
        word.match(Chunk.of(Alphabet.DNA, text, 0, text.length), 0, (start, end, score) -> {
            found.put(end, score);
            int position = 0;
            int at = start;
            int edits = 0;
            for (String run : word.cigar(Arrays.copyOfRange(text, start, end)).split("(?<=\\D)(?=\\d)", -1)) {
                char step = run.charAt(run.length() - 1);
                for (int n = Integer.parseInt(run.substring(0, run.length() - 1)); n > 0; n--) {
                    if (step == '=' || step == 'X') {
                        assertThat(word.cost(position, text[at]) == 0).isEqualTo(step == '=');
                    }
                    position += step == 'I' ? 0 : 1;
                    at += step == 'D' ? 0 : 1;
                    edits += step == '=' ? 0 : 1;
                }
            }
            assertThat(List.of(position, at, word.score(edits))).containsExactly(word.length(), end, score);
        });
        assertThat(found).isEqualTo(defined(word, text));
    }

    @Property(seed = "2", tries = 60)
    void theEngineAgreesWithPlainAlignmentHoweverRecordsAreCutOrJoined(@ForAll long seed) {
        Random random = new Random(seed);
        Alphabet alphabet = Alphabet.values()[random.nextInt(3)];
        int length = new int[] {5, 20, 30, 64, 65, 140}[random.nextInt(6)];
        int variety = random.nextInt(4) == 0 && length < 64 ? 1 : alphabet.size();
        byte[] text = letters(random, alphabet, 700, variety);
        boolean isLoose = random.nextInt(4) == 0;
        List<Query> queries = new ArrayList<>();
        while (queries.size() < (isLoose ? 1 : 12)) {
            int from = random.nextInt(text.length - length - 1);
            byte[] letters = Arrays.copyOfRange(text, from, from + length);
            int gap = random.nextInt(length);
            System.arraycopy(text, from + gap + 1, letters, gap, length - gap);
            letters[random.nextInt(length)] = 0;
            queries.add(new Query(word(random, alphabet, letters, isLoose ? 30 : 3), 0));
        }
        int joint = random.nextInt(text.length);
        text[joint] = (byte) alphabet.separator();
        List<String> plain = new ArrayList<>();
        for (int index = 0; index < queries.size(); index++) {
            int query = index;
            for (Chunk part : List.of(Chunk.of(alphabet, text, 0, joint), Chunk.of(alphabet, text, joint + 1, 700))) {
                ((FuzzyWord) queries.get(query).model())
                        .match(
                                part,
                                0,
                                (start, end, score) -> plain.add(query + " " + start + " " + end + " " + score));
            }
        }
        int reach =
                queries.stream().mapToInt(query -> query.model().reach()).max().orElseThrow();
        ChunkScanner scanner = new FuzzyScanner(queries);
        List<String> fast = new ArrayList<>();
        for (int from = 0; from < text.length; ) {
            int to = Math.min(text.length, from + 1 + random.nextInt(random.nextBoolean() ? 10 : 700));
            scanner.scan(
                    Chunk.of(alphabet, text, Math.max(0, from - reach), Math.min(700, to + reach))
                            .starting(from, to),
                    (query, start, end, score) -> fast.add(query + " " + start + " " + end + " " + score));
            from = to;
        }
        Collections.sort(plain);
        Collections.sort(fast);
        assertThat(fast).isEqualTo(plain);
    }

    @Property(seed = "3", tries = 30)
    void chancesAndCountsAgreeWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        int order = random.nextInt(5);
        Background background = Background.markov(
                Alphabet.DNA, order, random.doubles(4L << (2 * order), 0.2, 1).toArray());
        FuzzyWord word = word(random, Alphabet.DNA, letters(random, Alphabet.DNA, 1 + random.nextInt(4), 4), 2);
        double[] tails = new double[word.limits().edits() + 1];
        double count = 0;
        byte[] text = new byte[6];
        for (int number = 0; number < 1 << 12; number++) {
            for (int i = 0; i < text.length; i++) {
                text[i] = (byte) (number >> (2 * i) & 3);
            }
            double chance = background.probability(text).doubleValue();
            count += chance * defined(word, text).size();
            for (int d = fewest(word, text, word.length(), text.length, word.limits()); d < tails.length; d++) {
                tails[d] += chance;
            }
        }
        EndChances exact = EndChances.exact(word, background).orElseThrow();
        Probability[] bounds = new UnionBound(background).tails(word);
        for (int d = 0; d < tails.length; d++) {
            assertThat(exact.within(d).doubleValue()).isCloseTo(tails[d], withinPercentage(1e-6));
            assertThat(bounds[d].doubleValue()).isBetween(tails[d] * (1 - 1e-8), tails[d] * 10);
        }
        Probability expected = word.allEnds()
                ? exact.ends(tails.length - 1, text.length)
                : MinimaCount.of(word, background).orElseThrow().in(text.length);
        assertThat(expected.doubleValue()).isCloseTo(count, withinPercentage(1e-6));
    }

    @Test
    void minimaInALongRecordAreTheRunsOfALetter() {
        FuzzyWord word = FuzzyWord.of(Alphabet.DNA, new byte[2], new Limits(0, 0, 0, 0), false);
        ExpectedHits hits =
                MinimaCount.of(word, Background.uniform(Alphabet.DNA)).orElseThrow();
        assertThat(hits.in(1000).doubleValue()).isCloseTo((1 + 998 * 0.75) / 16, withinPercentage(1e-9));
    }

    @Test
    void aLongWordGetsAMarkedBoundThatDoesNotUnderflow() {
        byte[] letters = new byte[1000];
        Background uniform = Background.uniform(Alphabet.DNA);
        uniform.sample(new Random(4), letters);
        FuzzyWord word = FuzzyWord.of(Alphabet.DNA, letters, new Limits(50, 50, 50, 50), false);
        ScoreDistribution chances = new EditAutomaton()
                .distribution(word, Cutoff.NONE, PlainContext.of(uniform, 1))
                .orElseThrow();
        assertThat(chances.accuracy()).isEqualTo(Accuracy.UPPER_BOUND);
        assertThat(chances.atLeast(word.score(0)).log()).isCloseTo(-1000 * Math.log(4), withinPercentage(1e-9));
    }
}
