package org.motifex.plugins.plots;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Point;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.Chart;
import org.motifex.toolkit.plot.ScoreBins;

/** How often each score is expected, and how often it is seen: Staden 1989, Figure 7. */
final class ScoreHistogram {
    private ScoreHistogram() {}

    /** The chance of each score at one start. */
    static Chart expected(String motif, ScoreDistribution distribution, Axis.Scale scale) {
        ScoreBins bins = ScoreBins.covering(ScoreBins.scores(distribution));
        List<Probability> masses = bins.masses(distribution);
        List<Chart.Series> series = List.of(
                new Chart.Series("expected", Chart.Shape.BARS, bins.points(bin -> scale.place(masses.get(bin)))));
        return new Chart(
                "Expected scores of " + motif,
                bins.axis("score"),
                heights(Exactness.of(distribution.accuracy()).label("probability at one start"), scale, series),
                series);
    }

    /**
     * Bars of the observed numbers under a curve of the expected ones.
     *
     * @param observed the number of windows at each score
     * @param windows the number that were tried
     */
    static Chart compared(
            String motif, ScoreDistribution distribution, Map<Integer, Long> observed, long windows, Axis.Scale scale) {
        ScoreBins bins = ScoreBins.covering(IntStream.concat(
                ScoreBins.scores(distribution), observed.keySet().stream().mapToInt(Integer::intValue)));
        List<Probability> masses = bins.masses(distribution);
        double[] counts = new double[bins.count()];
        observed.forEach((score, count) -> counts[bins.of(score)] += (double) count);
        List<Chart.Series> series = List.of(
                new Chart.Series(
                        "observed", Chart.Shape.BARS, bins.points(bin -> scale.place(Probability.of(counts[bin])))),
                new Chart.Series(
                        Exactness.of(distribution.accuracy()).label("expected"),
                        Chart.Shape.MARKED_LINE,
                        bins.points(bin -> scale.place(masses.get(bin).times((double) windows)))));
        return new Chart(
                "Observed and expected scores of " + motif,
                bins.axis("score"),
                heights("windows", scale, series),
                series);
    }

    /** An axis on which even the shortest bar has some height. */
    private static Axis heights(String title, Axis.Scale scale, List<Chart.Series> series) {
        if (scale != Axis.Scale.LOGARITHMIC) {
            return Chart.spanning(title, scale, series, Point::y, 0).rounded();
        }
        Axis tight = Chart.spanning(title, scale, series, Point::y);
        return new Axis(title, tight.min() - 0.3, tight.max(), scale).rounded();
    }
}
