package org.motifex.plugins.variants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.motifex.api.Probability;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;

class PackedTailsTest {

    @Property(seed = "1", tries = 300)
    void givesTheTailsOfTheDistribution(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] scores = random.ints(random.nextInt(1, 500), -1500, 1500)
                .distinct()
                .sorted()
                .toArray();
        double scale = random.nextBoolean() ? 1e-3 : 1e-40;
        double[] masses = random.doubles(scores.length, scale / 100, scale).toArray();
        ScoreDistribution distribution = new ScoreDistribution(scores, masses, Accuracy.EXACT);
        int limit = scores[random.nextInt(scores.length)];

        IntFunction<Probability> packed = PackedTails.of(distribution, limit);

        assertThat(IntStream.range(-1600, limit)
                        .mapToDouble(score -> packed.apply(score).log()
                                - distribution.pValue(score).log()))
                .allMatch(error -> Math.abs(error) < 1e-7);
    }
}
