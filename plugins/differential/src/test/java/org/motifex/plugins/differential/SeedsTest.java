package org.motifex.plugins.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.SplitMix;

class SeedsTest {

    @Property(seed = "1", tries = 20)
    void aRecordCountsOnceForEachWordThatItHolds(@ForAll Alphabet alphabet, @ForAll long seed) {
        Sets sets = new Sets(alphabet, seed);
        String record = String.join("X", sets.noise(3, 40));
        for (List<Shape> family : Shape.families(Request.of(sets.context(List.of(), List.of())))) {
            for (Shape shape : family) {
                int[] counts = new int[shape.words()];
                shape.count(
                        new Records(alphabet, List.of(Chunk.of(alphabet, record))),
                        0,
                        counts,
                        1,
                        new int[shape.words()],
                        1);

                assertThat(Arrays.stream(counts).max()).hasValue(1);
                assertThat(IntStream.range(0, counts.length)
                                .filter(word -> counts[word] > 0)
                                .mapToObj(word -> spell(shape.letters(word), alphabet)))
                        .containsExactlyInAnyOrderElementsOf(wordsOf(record, shape.letters(0), alphabet));
            }
        }
    }

    private static String spell(int[] letters, Alphabet alphabet) {
        return Arrays.stream(letters)
                .mapToObj(code -> "" + alphabet.letter(code < 0 ? alphabet.wildcard() : code))
                .collect(Collectors.joining());
    }

    private static Set<String> wordsOf(String record, int[] pattern, Alphabet alphabet) {
        Set<String> words = new HashSet<>();
        for (int start = 0; start + pattern.length <= record.length(); start++) {
            String window = record.substring(start, start + pattern.length);
            if (!window.contains("X")) {
                int[] letters = new int[pattern.length];
                Arrays.setAll(letters, i -> pattern[i] < 0 ? -1 : alphabet.code(window.charAt(i)));
                String word = spell(letters, alphabet);
                words.add(
                        alphabet == Alphabet.DNA && Sets.reverse(word).compareTo(word) < 0 ? Sets.reverse(word) : word);
            }
        }
        return words;
    }

    @Property(seed = "1", tries = 10)
    void updatingAfterErasureEqualsCountingAnew(@ForAll long seed) {
        Sets sets = new Sets(Alphabet.DNA, seed);
        List<Chunk> peaks = sets.plant(sets.noise(100, 60), "TGACGCAT", 0.5).stream()
                .map(letters -> Chunk.of(Alphabet.DNA, letters))
                .toList();
        List<List<Shape>> shapes = Shape.families(Request.of(sets.context(List.of(), List.of())));
        Sample before = Sample.shuffling(Alphabet.DNA, peaks, 2, new SplitMix(seed));
        Draft word = Draft.ofSeed(new int[] {3, 2, 0, 1, 2, 1, 0, 3}, Background.uniform(Alphabet.DNA));
        Sample after = before.without(new Scanner(word.weights(), Sets.BOTH), 10_000, 0, new SplitMix(seed));
        Seeds updated = new Seeds(Alphabet.DNA, shapes, before);
        Object[] first = updated.best(3).toArray();

        updated.update(after);

        assertThat(updated.best(3).toArray())
                .isNotEqualTo(first)
                .isEqualTo(new Seeds(Alphabet.DNA, shapes, after).best(3).toArray());
    }
}
