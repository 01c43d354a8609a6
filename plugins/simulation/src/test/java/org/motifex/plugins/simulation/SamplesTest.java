package org.motifex.plugins.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.DinucleotideShuffle;

class SamplesTest {
    @Property(seed = "1", tries = 200)
    void shufflingKeepsTheEndsAndEveryPair(@ForAll long seed, @ForAll @IntRange(max = 60) int length) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, 5).forEach(letter -> text.append("ACGTN".charAt(letter)));
        String shuffled = shuffle(text.toString(), random);
        assertThat(pairs(shuffled)).isEqualTo(pairs(text.toString()));
    }

    @Test
    void everyPossibleShuffleIsEquallyLikely() {
        String template = "AACAGCCGA";
        List<String> possible = Stream.iterate(
                        List.of(""),
                        words -> words.stream()
                                .flatMap(word -> Stream.of(word + "A", word + "C", word + "G"))
                                .toList())
                .skip(template.length())
                .findFirst()
                .orElseThrow()
                .stream()
                .filter(word -> pairs(word).equals(pairs(template)))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        Map<String, Integer> counts = new HashMap<>();
        for (int draw = 0; draw < 2000 * possible.size(); draw++) {
            counts.merge(shuffle(template, random), 1, Integer::sum);
        }
        assertThat(counts.keySet()).hasSizeGreaterThan(10).containsExactlyInAnyOrderElementsOf(possible);
        assertThat(counts.values()).allSatisfy(count -> assertThat(count).isBetween(1820, 2180));
    }

    @Property(seed = "2", tries = 300)
    void chunksCoverTheRecordOnceWithContextOnBothSides(
            @ForAll @IntRange(max = 200) int length,
            @ForAll @IntRange(min = 1, max = 30) int reach,
            @ForAll @IntRange(min = 1, max = 40) int piece) {
        Background background = Background.uniform(Alphabet.DNA);
        List<String> seen = new ArrayList<>();
        new RandomRecord(background, length, reach, piece).draw(new SplittableRandom(3), chunk -> {
            for (int start = chunk.from(); start < chunk.to(); start++) {
                seen.add(around(chunk, start, reach));
            }
        });
        StringBuilder record = new StringBuilder();
        seen.forEach(context -> record.append(context.charAt(context.indexOf('>') + 1)));
        Chunk whole = Chunk.of(Alphabet.DNA, record);
        assertThat(seen)
                .isEqualTo(IntStream.range(0, length)
                        .mapToObj(start -> around(whole, start, reach))
                        .toList());
    }

    @Test
    void aChainRunsOnFromPieceToPiece() {
        Background chain = Background.markov(
                Alphabet.DNA, 2, new SplittableRandom(1).doubles(64, 0.01, 1).toArray());
        byte[] whole = new byte[500];
        chain.sample(new SplittableRandom(3), whole);
        StringBuilder pieces = new StringBuilder();

        new RandomRecord(chain, whole.length, 3, 7)
                .draw(
                        new SplittableRandom(3),
                        chunk -> pieces.append(Alphabet.DNA.decode(chunk.codes(), chunk.from(), chunk.to())));

        assertThat(pieces).hasToString(Alphabet.DNA.decode(whole, 0, whole.length));
    }

    private static String around(Chunk chunk, int start, int reach) {
        return Alphabet.DNA.decode(chunk.codes(), Math.max(chunk.begin(), start - reach), start) + ">"
                + Alphabet.DNA.decode(chunk.codes(), start, Math.min(chunk.end(), start + reach));
    }

    private static String shuffle(String text, RandomGenerator random) {
        Chunk shuffled = DinucleotideShuffle.of(Chunk.of(Alphabet.DNA, text), random);
        return Alphabet.DNA.decode(shuffled.codes(), shuffled.begin(), shuffled.end());
    }

    private static List<String> pairs(String text) {
        String marked = "^" + text + "$";
        return IntStream.rangeClosed(0, text.length())
                .mapToObj(i -> marked.substring(i, i + 2))
                .sorted()
                .toList();
    }
}
