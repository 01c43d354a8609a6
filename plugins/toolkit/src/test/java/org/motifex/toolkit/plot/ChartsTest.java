package org.motifex.toolkit.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Point;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.testdata.Sketch;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.plot.SignificanceChart.Curve;
import org.motifex.toolkit.stats.Tradeoff;

class ChartsTest {

    @Property(seed = "3", tries = 300)
    void anyAxesAndLegendAreLegible(@ForAll long seed, @ForAll @IntRange(max = 24) int curves) {
        Random random = new Random(seed);
        Axis x = AxisTest.random(random);
        Axis y = AxisTest.random(random);
        List<Chart.Series> series = Stream.generate(() -> new Chart.Series(
                        "n".repeat(random.nextInt(200)),
                        Chart.Shape.MARKED_LINE,
                        List.of(new Point(x.min(), y.min()), new Point(x.max(), y.max()))))
                .limit(curves)
                .toList();

        Sketch.assertLegible(
                new Chart("t".repeat(300), x, new Axis("y".repeat(300), y.min(), y.max(), y.scale()), series));
    }

    @Property(seed = "4", tries = 100)
    void everyChartIsLegibleWithNoScoreOneOrMany(
            @ForAll long seed, @ForAll @IntRange(max = 200) int scores, @ForAll boolean log) {
        Random random = new Random(seed);
        Axis.Scale scale = log ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR;
        ScoreDistribution distribution = distribution(random, scores);
        List<Curve<ScoreDistribution>> curves =
                List.of(Curve.of("a".repeat(99), distribution), Curve.of("b", distribution(random, scores)));
        SortedMap<Long, Probability> chances = new TreeMap<>();
        IntStream.range(0, scores)
                .forEach(index -> chances.put(1L + 1000L * index, distribution.tail(scores - 1 - index)));
        SignificanceChart chart = new SignificanceChart("title", scale);

        Stream.of(
                        chart.againstScore("score", curves),
                        chart.density("score", curves),
                        chart.againstLength(scale, List.of(new Curve<>("a", chances, Exactness.EXACT))),
                        chart.tradeoff(
                                ScoreBins.scores(distribution)
                                        .mapToObj(score -> new Tradeoff(score, 1, 1, random.nextDouble(), 0))
                                        .toList(),
                                new Marked<>(distribution, Exactness.ESTIMATE)))
                .forEach(Sketch::assertLegible);
    }

    @Test
    void aCurveStartsAtTheLastScoreThatIsAllButSure() {
        double[] masses = {1e-9, 1e-9, 0.9, 0.1 - 2e-9};
        ScoreDistribution best = new ScoreDistribution(
                new int[] {0, 1000, 2000, 3000}, index -> Probability.of(masses[index]), Accuracy.EXACT);

        List<Point> points = new SignificanceChart("", Axis.Scale.LOGARITHMIC)
                .againstScore("", List.of(Curve.of("", best)))
                .series()
                .get(0)
                .values();

        assertThat(points).extracting(Point::x).containsExactly(2.0, 3.0);
        assertThat(points.get(1).y()).isCloseTo(-1, within(1e-6));
    }

    @Test
    void twelveCurvesDifferWithoutColour() {
        assertThat(IntStream.range(0, 12)
                        .mapToObj(index -> new Style(index).pen().dashes()))
                .doesNotHaveDuplicates();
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
