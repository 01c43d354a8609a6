package org.motifex.plugins.generatingfunction;

import java.util.Optional;
import java.util.OptionalInt;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;

/**
 * The scores of a sum that a cut-off admits, with their chances.
 *
 * <p>If the exact product is beyond the work limit, deficits are rounded down to coarser steps. That raises the score
 * of every window, so the chance of any score or more can only rise: the result is an upper bound.
 */
final class UpperTail {

    /** The first try aims at this multiple of the p-value, since falling short costs a second product. */
    private static final double MARGIN = 1.3;

    private final ScoreSum sum;
    private final Cutoff cutoff;
    private final Polynomial product;
    private final int step;
    private final Accuracy accuracy;

    /** The terms that are not 0, and their degrees. */
    private final int[] terms;

    private final int[] degrees;

    /** How many of those to list: the ones that the cut-off admits, and the first in any case. */
    private int count;

    /** The highest score that the cut-off was seen to reject. */
    private OptionalInt rejected = OptionalInt.empty();

    private UpperTail(ScoreSum sum, Cutoff cutoff, Polynomial product, int step, Accuracy accuracy) {
        this.sum = sum;
        this.cutoff = cutoff;
        this.product = product;
        this.step = step;
        this.accuracy = accuracy;
        this.terms = product.coefficients().nonZero(product.size());
        this.degrees = product.degreesOf(terms);
        countAdmitted();
    }

    private void countAdmitted() {
        Coefficients chances = product.coefficients();
        int minScore = cutoff.minScore().orElse(Integer.MIN_VALUE);
        double pValue = cutoff.maxPValue().orElse(1);
        double tail = 0;
        int index = 0;
        for (; index < terms.length; index++) {
            tail += chances.doubleValue(terms[index]);
            // Rounding at the border is for the cut-off to judge; asking it about every term would double the time.
            if ((tail > pValue || score(index) < minScore) && rejects(score(index), tail)) {
                break;
            }
        }
        rejected = index < terms.length ? OptionalInt.of(score(index)) : OptionalInt.empty();
        count = Math.max(1, index);
    }

    private boolean rejects(int score, double tail) {
        return !cutoff.admits(score, Probability.of(Math.min(1, tail)));
    }

    /** Computes the product ever deeper, until the cut-off rejects a score or none is left that it could admit. */
    static ScoreDistribution of(ScoreSum sum, Cutoff cutoff, WorkLimit limit) {
        if (!sum.isPossible()) {
            return new ScoreDistribution(new int[0], index -> Probability.ZERO, Accuracy.EXACT);
        }
        int deepest = Math.max(0, sum.highest() - floor(sum, cutoff));
        double pValue = cutoff.maxPValue().orElse(1);
        long depth = pValue * MARGIN < 1 ? SaddlePoint.depth(sum.factors(), pValue * MARGIN) : deepest;
        while (true) {
            UpperTail tail = upTo((int) Math.min(depth, deepest), sum, cutoff, limit);
            if (depth >= deepest || tail.rejected.isPresent()) {
                return tail.distribution().completeFrom(tail.lowestKnown());
            }
            depth += depth / 8 + sum.span() / (8 * sum.factors().size()) + 1;
        }
    }

    /** The lowest score that matters whatever its p-value, or one above the highest if none does. */
    private static int floor(ScoreSum sum, Cutoff cutoff) {
        int minScore = Math.min(cutoff.minScore().orElse(Integer.MIN_VALUE), sum.highest() + 1);
        return Math.max(sum.highest() - sum.span(), minScore);
    }

    private static UpperTail upTo(int depth, ScoreSum sum, Cutoff cutoff, WorkLimit limit) {
        int unit = sum.unit();
        Optional<Polynomial> exact = sum.product(depth, unit, limit);
        if (exact.isPresent()) {
            return new UpperTail(sum, cutoff, exact.get(), unit, Accuracy.EXACT);
        }
        int step = unit * sum.affordableStep(depth / unit, limit);
        Polynomial coarse = sum.product(depth, step, limit)
                .orElseThrow(() -> new InputException(
                        "the background has too many contexts for this motif's p-values",
                        "use one of lower order, a smaller -p, or --method simulation"));
        return new UpperTail(sum, cutoff, coarse, step, Accuracy.UPPER_BOUND);
    }

    private int score(int index) {
        return sum.highest() - step * degrees[index];
    }

    /** Below the last score listed there is none down to the one that was rejected, or else to the cut-off's own. */
    private int lowestKnown() {
        return rejected.isPresent()
                ? rejected.getAsInt() + 1
                : cutoff.minScore().orElse(-Score.LIMIT);
    }

    private ScoreDistribution distribution() {
        // A real score can lie below the last rounded one and share its bound. Listing the lowest such score, with no
        // chance of its own, keeps those windows among the hits.
        int lowest = Math.max(floor(sum, cutoff), lowestKnown());
        int extra = accuracy == Accuracy.UPPER_BOUND && lowest < score(count - 1) ? 1 : 0;
        int[] scores = risingScores(count + extra);
        if (extra > 0) {
            scores[0] = lowest;
        }
        Coefficients chances = product.coefficients();
        int last = scores.length - 1;
        return chances.isExtended()
                ? new ScoreDistribution(
                        scores, index -> index < extra ? Probability.ZERO : chances.get(terms[last - index]), accuracy)
                : new ScoreDistribution(scores, risingMasses(scores.length), accuracy);
    }

    /** The listed scores, at the end of an array of some length. */
    private int[] risingScores(int length) {
        int[] scores = new int[length];
        for (int index = 0; index < count; index++) {
            scores[length - 1 - index] = score(index);
        }
        return scores;
    }

    private double[] risingMasses(int length) {
        Coefficients chances = product.coefficients();
        double[] masses = new double[length];
        for (int index = 0; index < count; index++) {
            masses[length - 1 - index] = chances.doubleValue(terms[index]);
        }
        return masses;
    }
}
