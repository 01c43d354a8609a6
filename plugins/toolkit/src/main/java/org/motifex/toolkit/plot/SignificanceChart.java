package org.motifex.toolkit.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Point;
import org.motifex.api.model.Score;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.Tradeoff;

/**
 * Chance against score or length: Claverie and Audic 1996, Figures 2, 4, 6 and 7, and Atteson 1998, Figures 2 to 6.
 *
 * @param scale of the probabilities: linear or logarithmic
 */
public record SignificanceChart(String title, Axis.Scale scale) {
    private static final int MOST_MARKS = 40;
    private static final double ALL_BUT_SURE = 0.9999;

    /** What one curve is drawn from, how far that can be trusted, and its name in the legend. */
    public record Curve<T>(String label, T values, Exactness exactness) {
        /** The curve of marked figures. */
        public static <T> Curve<T> of(String label, Marked<T> marked) {
            return new Curve<>(label, marked.value(), marked.exactness());
        }

        /** The curve of the scores at one start. */
        public static Curve<ScoreDistribution> of(String label, ScoreDistribution scores) {
            return new Curve<>(label, scores, Exactness.of(scores.accuracy()));
        }
    }

    /**
     * The chance of each score or a higher one.
     *
     * @param score what is distributed, such as "best score"
     */
    public Chart againstScore(String score, List<Curve<ScoreDistribution>> curves) {
        int from = firstOfInterest(curves);
        List<Chart.Series> series = curves.stream()
                .map(curve -> series(
                        curve.label(),
                        ScoreBins.scores(curve.values())
                                .filter(value -> value >= from)
                                .mapToObj(value -> new Point(
                                        Score.toDouble(value),
                                        scale.place(curve.values().atLeast(value))))
                                .toList()))
                .toList();
        boolean whole = curves.stream()
                .map(Curve::values)
                .flatMapToInt(ScoreBins::scores)
                .allMatch(value -> value % Score.ONE == 0);
        Axis x = Chart.spanning(score, whole ? Axis.Scale.COUNT : Axis.Scale.LINEAR, series, Point::x);
        return chart(x, marked("probability of this score or more", curves), series);
    }

    /** The chance of each narrow range of scores. */
    public Chart density(String score, List<Curve<ScoreDistribution>> curves) {
        int from = firstOfInterest(curves);
        ScoreBins bins = ScoreBins.covering(curves.stream()
                .map(Curve::values)
                .flatMapToInt(ScoreBins::scores)
                .filter(value -> value >= from));
        List<Chart.Series> series = curves.stream()
                .map(curve -> {
                    List<Probability> masses = bins.masses(curve.values());
                    return series(curve.label(), bins.points(bin -> scale.place(masses.get(bin))));
                })
                .toList();
        return chart(bins.axis(score), marked("probability", curves), series);
    }

    /** The chance of at least one hit at each length. */
    public Chart againstLength(Axis.Scale lengths, List<Curve<SortedMap<Long, Probability>>> curves) {
        List<Chart.Series> series = curves.stream()
                .map(curve -> series(
                        curve.label(),
                        curve.values().entrySet().stream()
                                .map(entry -> new Point(
                                        lengths.place(Probability.of((double) entry.getKey())),
                                        scale.place(entry.getValue())))
                                .toList()))
                .toList();
        return chart(
                Chart.spanning("length of the random sequence", lengths, series, Point::x),
                marked("probability of at least one hit", curves),
                series);
    }

    /** What each cut-off finds of the known sites, beside the chance that a random sequence has a hit. */
    public Chart tradeoff(List<Tradeoff> cutoffs, Marked<ScoreDistribution> bestScore) {
        List<Point> chances = cutoffs.stream()
                .map(cutoff -> new Point(
                        Score.toDouble(cutoff.score()),
                        scale.place(bestScore.value().pValue(cutoff.score()))))
                .toList();
        List<Chart.Series> series = List.of(
                staircase("sensitivity", cutoffs, Tradeoff::sensitivity),
                staircase("specificity", cutoffs, Tradeoff::specificity),
                series("chance of a hit", chances));
        Axis y = Chart.spanning(
                bestScore.exactness().label("fraction or probability"),
                scale,
                series,
                Point::y,
                scale.place(Probability.ZERO),
                scale.place(Probability.ONE));
        return new Chart(
                title,
                Chart.spanning("cut-off score", Axis.Scale.LINEAR, series, Point::x)
                        .rounded(),
                y.rounded(),
                series);
    }

    /**
     * The highest score that every curve all but surely reaches. Below it they are flat, often for most of the range.
     */
    private static int firstOfInterest(List<Curve<ScoreDistribution>> curves) {
        return curves.stream()
                .map(Curve::values)
                .mapToInt(scores -> ScoreBins.scores(scores)
                        .takeWhile(score -> !scores.atLeast(score).isAtMost(ALL_BUT_SURE))
                        .max()
                        .orElse(Integer.MIN_VALUE))
                .min()
                .orElse(Integer.MIN_VALUE);
    }

    /** A cut-off between two scores finds what the higher one does, so the curve is a staircase. */
    private Chart.Series staircase(String label, List<Tradeoff> cutoffs, ToDoubleFunction<Tradeoff> fraction) {
        List<Point> corners = new ArrayList<>();
        for (Tradeoff cutoff : cutoffs) {
            double y = scale.place(Probability.of(fraction.applyAsDouble(cutoff)));
            if (!corners.isEmpty()) {
                corners.add(new Point(corners.get(corners.size() - 1).x(), y));
            }
            corners.add(new Point(Score.toDouble(cutoff.score()), y));
        }
        return new Chart.Series(label, Chart.Shape.LINE, corners);
    }

    private static String marked(String axis, List<? extends Curve<?>> curves) {
        return curves.stream()
                .map(Curve::exactness)
                .reduce(Exactness.EXACT, Exactness::and)
                .label(axis);
    }

    private static Chart.Series series(String label, List<Point> values) {
        return new Chart.Series(
                label, values.size() <= MOST_MARKS ? Chart.Shape.MARKED_LINE : Chart.Shape.LINE, values);
    }

    private Chart chart(Axis x, String probability, List<Chart.Series> series) {
        Axis y = Chart.spanning(probability, scale, series, Point::y, scale.place(Probability.ZERO))
                .rounded();
        double certain = scale.place(Probability.ONE);
        double least = y.min() >= certain ? certain - 1 : Math.max(y.min(), scale.place(Probability.ZERO));
        return new Chart(
                title,
                x.scale() == Axis.Scale.LOGARITHMIC ? x.rounded() : x,
                new Axis(probability, least, Math.min(y.max(), certain), scale),
                series);
    }
}
