package org.motifex.plugins.dinucleotide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.Query;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.testing.PlainContext;

/** The engine against scoring every window, and the distribution against listing every word. */
class PlainComputationTest {

    private static final Alphabet DNA = Alphabet.DNA;

    private static Dinucleotides model(Random random, int width) {
        int range = new int[] {3, 4000, 4000}[random.nextInt(3)];
        double forbidden = new double[] {0, 0, 0.1, 0.8}[random.nextInt(4)];
        return Dinucleotides.of(
                DNA,
                width,
                (position, first, second) ->
                        random.nextDouble() < forbidden ? Columns.FORBIDDEN : random.nextInt(range) - range / 2);
    }

    @Property(seed = "1", tries = 40)
    void theEngineFindsWhatScoringEveryWindowDoes(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] codes = new byte[random.nextInt(4) == 0 ? 40 + Tile.SIZE * 2 : 40 + random.nextInt(400)];
        for (int index = 0; index < codes.length; index++) {
            codes[index] = (byte) random.nextInt(random.nextInt(60) == 0 ? DNA.codeCount() : 4);
        }
        List<Query> queries = new ArrayList<>();
        for (int count = 1 + random.nextInt(codes.length > Tile.SIZE ? 10 : 80); count > 0; count--) {
            Dinucleotides model = model(random, 2 + random.nextInt(29));
            queries.add(new Query(model, Math.max(-Score.LIMIT, model.score(codes, random.nextInt(10)))));
        }
        Chunk chunk = Chunk.of(DNA, codes, 1, codes.length - 2)
                .starting(1 + random.nextInt(9), codes.length - 2 - random.nextInt(20));
        List<String> expected = new ArrayList<>();
        for (int query = 0; query < queries.size(); query++) {
            Dinucleotides model = (Dinucleotides) queries.get(query).model();
            for (int start = chunk.from(); start < chunk.to() && start + model.width() <= chunk.end(); start++) {
                int score = model.score(codes, start);
                if (score >= queries.get(query).minScore()) {
                    expected.add(query + " " + start + " " + (start + model.width()) + " " + score);
                }
            }
        }
        for (long residues : new long[] {100, 10_000, 1_000_000}) {
            List<String> found = new ArrayList<>();
            new DinucleotideEngine()
                    .prepare(queries, PlainContext.of(Background.uniform(DNA), residues))
                    .scan(
                            chunk,
                            (query, start, end, score) -> found.add(query + " " + start + " " + end + " " + score));
            assertThat(found.stream().sorted().toList())
                    .isEqualTo(expected.stream().sorted().toList());
        }
    }

    @Property(seed = "2", tries = 150)
    void theTailIsThatOfAllWordsOrABoundOnIt(@ForAll long seed) {
        Random random = new Random(seed);
        Dinucleotides model = model(random, 2 + random.nextInt(5));
        int order = random.nextInt(4);
        Background background = Background.markov(
                DNA, order, random.doubles(4 << (2 * order), 0.1, 1).toArray());
        Cutoff cutoff = List.of(Cutoff.NONE, Cutoff.score(0), Cutoff.pValue(0.003), Cutoff.pValue(0.2))
                .get(random.nextInt(4));
        ScoreDistribution exact = new UpperTail(model, background, UpperTail.MAX_CELLS)
                .admittedBy(cutoff)
                .orElseThrow();
        ScoreDistribution bound = new UpperTail(model, background, 16 * Math.max(4, background.contexts()))
                .admittedBy(cutoff)
                .orElseThrow();

        assertThat(exact.accuracy()).isEqualTo(Accuracy.EXACT);
        double tail = 0;
        int listed = 0;
        for (Map.Entry<Integer, Double> entry : enumerate(model, background).entrySet()) {
            tail += entry.getValue();
            int score = entry.getKey();
            if (listed == 0 || cutoff.admits(score, Probability.of(Math.min(1, tail)))) {
                listed++;
                assertThat(exact.atLeast(score).doubleValue()).isCloseTo(tail, within(1e-9));
            }
            if (score >= bound.score(0)) {
                double most = bound.accuracy() == Accuracy.EXACT ? tail : 1;
                assertThat(bound.atLeast(score).doubleValue()).isBetween(tail - 1e-9, most + 1e-9);
            }
        }
        assertThat(exact.size()).isEqualTo(listed);
    }

    private static Map<Integer, Double> enumerate(Dinucleotides model, Background background) {
        Map<Integer, Double> masses = new TreeMap<>(Comparator.reverseOrder());
        byte[] codes = new byte[model.width()];
        for (int word = 0; word < 1 << (2 * codes.length); word++) {
            for (int position = 0; position < codes.length; position++) {
                codes[position] = (byte) ((word >> (2 * position)) & 3);
            }
            masses.merge(model.score(codes, 0), background.probability(codes).doubleValue(), Double::sum);
        }
        masses.remove(Columns.FORBIDDEN);
        return masses;
    }

    @Property(seed = "3", tries = 50)
    void theMirrorScoresTheOtherStrand(@ForAll long seed) {
        Random random = new Random(seed);
        Dinucleotides model = model(random, 2 + random.nextInt(9));
        byte[] codes = new byte[model.width()];
        Background.uniform(DNA).sample(random, codes);

        assertThat(model.reverseComplement().score(DNA.reverseComplement(codes, 0, codes.length), 0))
                .isEqualTo(model.score(codes, 0));
    }

    @Test
    void aRewardForCgIsAPalindromeAndOneForCaIsNot() {
        assertThat(Dinucleotides.of(DNA, 5, (at, a, b) -> a == 1 && b == 2 ? 1 : 0)
                        .isPalindrome())
                .isTrue();
        assertThat(Dinucleotides.of(DNA, 5, (at, a, b) -> a == 1 && b == 0 ? 1 : 0)
                        .isPalindrome())
                .isFalse();
    }
}
