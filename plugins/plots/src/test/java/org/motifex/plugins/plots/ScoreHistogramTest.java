package org.motifex.plugins.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Point;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.testdata.Sketch;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.Chart;
import org.motifex.toolkit.plot.ScoreBins;

class ScoreHistogramTest {
    @Property(seed = "4", tries = 100)
    void isLegibleWithNoScoreOneOrMany(
            @ForAll long seed, @ForAll @IntRange(max = 200) int scores, @ForAll boolean log) {
        Axis.Scale scale = log ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR;
        ScoreDistribution distribution = distribution(new Random(seed), scores);
        Map<Integer, Long> observed = scores % 2 == 0 ? Map.of() : Map.of(0, 5L);

        Sketch.assertLegible(ScoreHistogram.expected("m", distribution, scale));
        Sketch.assertLegible(ScoreHistogram.compared("m", distribution, observed, scores, scale));
    }

    @Property(seed = "5", tries = 100)
    void aHistogramLosesNoWindow(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int scores) {
        ScoreDistribution distribution = distribution(new Random(seed), scores);
        Map<Integer, Long> observed =
                ScoreBins.scores(distribution).boxed().collect(Collectors.toMap(score -> score, score -> 3L));

        Chart chart = ScoreHistogram.compared("m", distribution, observed, 1000, Axis.Scale.LINEAR);

        assertThat(total(chart.series().get(0))).isEqualTo(3.0 * scores);
        assertThat(total(chart.series().get(1)))
                .isCloseTo(1000 * distribution.tail(0).doubleValue(), within(1e-9));
    }

    @Test
    void evenlyLikelyWholeScoresGiveALevelHistogram() {
        ScoreDistribution even = new ScoreDistribution(
                IntStream.range(0, 200).map(score -> 3000 * score).toArray(),
                index -> Probability.of(0.005),
                Accuracy.EXACT);

        assertThat(ScoreHistogram.expected("m", even, Axis.Scale.LINEAR)
                        .series()
                        .get(0)
                        .values())
                .allSatisfy(bar -> assertThat(bar.y()).isCloseTo(0.025, within(1e-12)));
    }

    private static double total(Chart.Series series) {
        return series.values().stream().mapToDouble(Point::y).sum();
    }

    private static ScoreDistribution distribution(Random random, int size) {
        int[] scores =
                random.ints(-50_000, 50_000).distinct().limit(size).sorted().toArray();
        double steepness = Math.pow(10, random.nextInt(4));
        return new ScoreDistribution(
                scores,
                index -> Probability.exp(-steepness * random.nextDouble()).times(1.0 / size),
                Accuracy.EXACT);
    }
}
