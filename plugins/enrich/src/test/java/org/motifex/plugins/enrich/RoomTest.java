package org.motifex.plugins.enrich;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.motifex.api.model.Columns;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

class RoomTest {
    @Property(tries = 200, seed = "1")
    void theShareOfNearerWindowsIsThatOfAPlainCount(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String letters = random.ints(random.nextInt(1, 40), 0, 8)
                .mapToObj(letter -> letter == 0 ? "N" : "A")
                .collect(Collectors.joining());
        int width = random.nextInt(1, 6);
        int[] starts = IntStream.rangeClosed(0, letters.length() - width)
                .filter(start -> !letters.substring(start, start + width).contains("N"))
                .toArray();
        int[] distances = Arrays.stream(starts)
                .map(start -> Math.abs(2 * start + width - letters.length()))
                .toArray();
        Room room = Room.of(Chunk.of(Alphabet.DNA, letters));

        assertThat(room.placements(Columns.ofDefinite(Alphabet.DNA, width, (position, code) -> 0)))
                .isEqualTo(starts.length);
        for (int i = 0; i < starts.length; i++) {
            int own = distances[i];
            double nearer = Arrays.stream(distances)
                    .mapToDouble(other -> other == own ? 0.25 : other < own ? 1 : 0)
                    .sum();
            assertThat(room.shareNearer(starts[i], starts[i] + width, 0.25))
                    .isCloseTo(nearer / starts.length, within(1e-12));
        }
    }
}
