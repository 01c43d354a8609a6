package org.motifex.plugins.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.testing.PlainContext;
import org.motifex.toolkit.ReducedAlphabet;

class WindowSearchTest {
    @Test
    void countsOnlyTheBestOccurrenceInThePapersExample() {
        Rules rules = new Rules(ReducedAlphabet.parse("residues", Alphabet.DNA), new Neighbourhood(2, 1, 0, 0), false);
        byte[] text = Alphabet.DNA.encode("ACTAAA");
        AllWords words = new AllWords(4, rules.neighbourhood());
        List<String> neighbours = new ArrayList<>();
        for (int from = 0; from < 5; from++) {
            words.near(
                    text,
                    from,
                    from + 2,
                    (word, distance) -> neighbours.add(rules.spelling().write(words.word(word)) + distance));
        }
        Line line = new Line(0, text, Strand.FORWARD, 0, 1);
        long[] points = scores(rules, words, List.of(line), new Windows(0, 1, 6))[0];

        assertThat(neighbours).filteredOn(found -> found.startsWith("CA")).containsExactly("CA1", "CA1", "CA1", "CA1");
        assertThat(points).containsExactly(2, 2, 1, 1, 1, 1, 1, 2, 1, 1, 0, 1, 2, 1, 1, 1);
    }

    @Property(seed = "1984", tries = 400)
    void theIncrementalScoresAreThoseOfEachWindowAlone(@ForAll Random random) {
        Rules rules = RandomRules.rules(random);
        Alphabet alphabet = rules.spelling().alphabet();
        List<Line> lines = IntStream.range(0, 3)
                .mapToObj(index -> RandomRules.line(index, alphabet, random))
                .toList();
        Windows windows = Windows.over(lines, rules.residues() + random.nextInt(8));
        Vocabulary all = new AllWords(rules.spelling().size(), rules.neighbourhood());
        Vocabulary words = random.nextBoolean()
                ? all
                : new KnownWords(
                        random.ints(9, 0, all.size()).mapToObj(all::word).toList(), rules.neighbourhood());
        SearchContext run = PlainContext.of(Background.uniform(alphabet), 0);

        long[][] scores = scores(rules, words, lines, windows);

        int each = List.of(1, 3, Integer.MAX_VALUE).get(random.nextInt(3));
        List<WindowSearch.Leader> leaders = new ArrayList<>();
        for (int index = 0; index < windows.count(); index++) {
            int start = windows.first() + index;
            long[] plain = IntStream.range(0, words.size())
                    .mapToLong(word -> plain(words.word(word), lines, start, windows.width(), rules))
                    .toArray();
            assertThat(scores[index]).isEqualTo(plain);
            List<WindowSearch.Leader> ranked = IntStream.range(0, plain.length)
                    .filter(word -> plain[word] > 0)
                    .mapToObj(word -> new WindowSearch.Leader(start, word, plain[word]))
                    .sorted(Comparator.comparingLong(leader -> -leader.points()))
                    .limit(each)
                    .toList();
            leaders.addAll(ranked);
            if (!ranked.isEmpty()) {
                int best = ranked.get(0).word();
                Consensus consensus = Consensus.of(words.word(best), start, windows, rules, lines, run);
                assertThat(consensus.points()).isEqualTo(plain[best]);
                assertThat(Arrays.stream(consensus.matrix().column(rules.residues() - 1))
                                .sum())
                        .isCloseTo(consensus.occurrences().size(), within(1e-9));
            }
        }
        assertThat(new WindowSearch(rules, words, windows, run).leaders(lines, Set.of(), each, part -> {}))
                .isEqualTo(leaders);
    }

    /** In blocks of three windows, so that their edges are tried. */
    private static long[][] scores(Rules rules, Vocabulary words, List<Line> lines, Windows windows) {
        Tally tally = new Tally(rules, words, 3);
        long[][] scores = new long[windows.count()][];
        for (int index = 0; index < scores.length; index++) {
            Windows block = windows.block(index, 3);
            if (index % 3 == 0) {
                lines.forEach(line -> tally.add(line, rules.readings(line), block));
            }
            scores[index] = index % 3 == 0 ? new long[words.size()] : scores[index - 1].clone();
            tally.drain(index % 3, scores[index]);
        }
        return scores;
    }

    private static long plain(byte[] word, List<Line> lines, int start, int window, Rules rules) {
        long points = 0;
        for (Line line : lines) {
            int from = Math.max(0, start - line.offset());
            int to = Math.min(line.residues().length, start + window - line.offset());
            int distance =
                    from < to ? RandomRules.best(word, Arrays.copyOfRange(line.residues(), from, to), rules) : 99;
            Neighbourhood near = rules.neighbourhood();
            if (distance <= near.radius()) {
                points += line.weight()
                        * (near.weights().isEmpty()
                                ? word.length - near.edits(distance)
                                : near.weights().get(distance));
            }
        }
        return points;
    }
}
