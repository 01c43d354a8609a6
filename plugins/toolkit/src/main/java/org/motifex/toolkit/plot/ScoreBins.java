package org.motifex.toolkit.plot;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Point;
import org.motifex.api.model.Score;
import org.motifex.api.search.ScoreDistribution;

/**
 * Equal bins of scores for a histogram. Where scores lie on a lattice, such as whole numbers, each bin holds equally
 * many of its points, so that the histogram shows no false comb.
 *
 * @param first the lowest score, in thousandths
 * @param spacing the distance between points of the lattice
 * @param width a multiple of the spacing
 */
public record ScoreBins(int first, long spacing, long width, int count) {
    private static final int MOST = 60;

    /** Bins that cover some scores. */
    public static ScoreBins covering(IntStream scores) {
        int[] all = scores.toArray();
        int first = IntStream.of(all).min().orElse(0);
        long range = (long) IntStream.of(all).max().orElse(0) - first;
        long spacing = range == 0
                ? Score.ONE
                : IntStream.of(all)
                        .mapToObj(score -> BigInteger.valueOf((long) score - first))
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue();
        double points = (double) range / (double) spacing + 1;
        long width =
                spacing * new Axis("", 0, points, Axis.Scale.COUNT).step(MOST).longValueExact();
        return new ScoreBins(first, spacing, width, (int) (range / width) + 1);
    }

    /** The scores that a distribution lists. */
    public static IntStream scores(ScoreDistribution distribution) {
        return IntStream.range(0, distribution.size()).map(distribution::score);
    }

    /** The bin of a score. */
    public int of(int score) {
        return (int) (((long) score - first) / width);
    }

    /** The chance of each bin. */
    public List<Probability> masses(ScoreDistribution distribution) {
        List<Probability> masses = new ArrayList<>(Collections.nCopies(count, Probability.ZERO));
        for (int index = distribution.size() - 1; index >= 0 && distribution.score(index) >= first; index--) {
            int bin = of(distribution.score(index));
            masses.set(bin, masses.get(bin).plus(distribution.mass(index)));
        }
        return masses;
    }

    /** A value for each bin, at the middle of its scores. */
    public List<Point> points(IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .mapToObj(bin -> new Point(
                        (first + bin * width + (width - spacing) / 2.0) / Score.ONE, value.applyAsDouble(bin)))
                .toList();
    }

    /** An axis with room for a bar on every bin. */
    public Axis axis(String title) {
        double start = (first - spacing / 2.0) / Score.ONE;
        String binned = width == spacing
                ? ""
                : ", in bins of "
                        + BigDecimal.valueOf(width, 3).stripTrailingZeros().toPlainString();
        return new Axis(
                title + binned,
                start,
                start + (double) count * width / Score.ONE,
                spacing % Score.ONE == 0 && first % Score.ONE == 0 ? Axis.Scale.COUNT : Axis.Scale.LINEAR);
    }
}
