package org.motifex.plugins.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LengthSearchTest {

    @Property(seed = "5", tries = 200)
    void itFindsWhatCountingUpwardsFinds(@ForAll long seed, @ForAll @IntRange(min = 0, max = 5000) int guess) {
        Random random = new Random(seed);
        double[] chances = random.doubles(1 + random.nextInt(2000))
                .map(x -> x * x * x)
                .sorted()
                .toArray();
        double level = random.nextDouble();

        OptionalLong found = LengthSearch.longestWithin(
                level, guess, length -> length > chances.length ? 1 : chances[(int) length - 1]);

        assertThat(found)
                .hasValue(
                        Arrays.stream(chances).filter(chance -> chance <= level).count());
    }

    @Test
    void whatCannotHappenIsSignificantAtAnyLength() {
        assertThat(LengthSearch.longestWithin(0.01, 100, length -> 0)).isEmpty();
    }
}
