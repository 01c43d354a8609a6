package org.motifex.plugins.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.ReducedAlphabet;

class ChanceTest {
    @Property(seed = "5", tries = 120)
    void theChainGivesTheChancesThatEveryWindowAddsUpTo(@ForAll Random random) {
        Rules rules = RandomRules.rules(random);
        Alphabet alphabet = rules.spelling().alphabet();
        int size = alphabet.size();
        int order = random.nextInt(2);
        Background background = Background.markov(
                alphabet,
                order,
                random.doubles(order == 0 ? size : size * size, 0.1, 1).toArray());
        int length = size == 4 ? 6 : 3;
        Vocabulary words = new AllWords(rules.spelling().size(), rules.neighbourhood());
        byte[] word = words.word(random.nextInt(words.size()));
        double[] chances = new double[rules.neighbourhood().radius() + 2];
        for (int window = 0; window < Math.pow(size, length); window++) {
            byte[] residues = ReducedAlphabet.digits(window, size, length);
            double chance = background.frequency(residues[0]);
            for (int at = 1; at < length; at++) {
                chance *= background.transition(residues[at - 1] * order, residues[at]);
            }
            chances[RandomRules.best(word, residues, rules)] += chance;
        }

        DistanceChain chain = new DistanceChain(word, rules, background, length);

        for (int distance = 0; distance < chances.length - 1; distance++) {
            assertThat(chain.within(distance, length))
                    .isLessThan(length * UnionBound.perStart(rules, background)[distance] + 1e-12)
                    .isCloseTo(Arrays.stream(chances, 0, distance + 1).sum(), within(1e-9));
        }
    }

    @Test
    void aLongWindowHasAttesonsChanceOfAnExactWord() {
        Rules rules = new Rules(ReducedAlphabet.parse("residues", Alphabet.DNA), new Neighbourhood(6, 2, 0, 0), false);
        DistanceChain chain =
                new DistanceChain(Alphabet.DNA.encode("AAAAAA"), rules, Background.uniform(Alphabet.DNA), 1000);

        assertThat(chain.within(0, 1000)).isCloseTo(0.16678834, within(1e-8));
    }

    @Property(seed = "6", tries = 200)
    void theTailIsThatOfEveryOutcome(@ForAll Random random) {
        long heavy = 1 + random.nextInt(5);
        double[] chances = {0.01, 0.2, 0.79};
        long[] points = {6, 5, 0};
        List<ScoreTail.Group> groups = List.of(
                new ScoreTail.Group(3, points, chances),
                new ScoreTail.Group(
                        2, Arrays.stream(points).map(own -> own * heavy).toArray(), chances));
        long score = random.nextLong(19 + 12 * heavy);
        double tail = 0;
        for (int outcome = 0; outcome < 243; outcome++) {
            byte[] each = ReducedAlphabet.digits(outcome, 3, 5);
            if (IntStream.range(0, 5)
                            .mapToLong(line -> points[each[line]] * (line < 3 ? 1 : heavy))
                            .sum()
                    >= score) {
                tail += IntStream.range(0, 5)
                        .mapToDouble(line -> chances[each[line]])
                        .reduce(1, (one, other) -> one * other);
            }
        }

        assertThat(ScoreTail.atLeast(score, groups).doubleValue()).isCloseTo(tail, within(tail * 1e-9));
    }

    @Test
    void tailsFarBelowADoubleAgreeWithTheBinomialOrBoundIt() {
        for (int lines : new int[] {2000, 200_000}) {
            Quorum quorum = new Quorum(lines, 0.75, 0.1);
            Probability expected = lines == 2000 ? quorum.binomialTail() : quorum.estimate(0);
            Probability tail = ScoreTail.atLeast(
                    lines * 3L / 4, List.of(new ScoreTail.Group(lines, new long[] {1, 0}, new double[] {0.1, 0.9})));

            assertThat(tail.log()).isLessThan(-1000).isCloseTo(expected.log(), within(1e-5));
        }
    }
}
