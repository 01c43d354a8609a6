package org.motifex.api.model;

import org.motifex.api.Utf8Text;

/**
 * Scores are whole numbers of thousandths. Weights are rounded once, and from then on every sum, comparison and
 * probability is exact, so that all engines agree to the last hit.
 */
public final class Score {

    /** The score 1.000. */
    public static final int ONE = 1000;

    /** The largest magnitude of any score. The sum or difference of two scores cannot overflow. */
    public static final int LIMIT = 1_000_000 * ONE;

    private Score() {}

    /**
     * The nearest score to a number.
     *
     * @throws IllegalArgumentException if its magnitude is beyond {@link #LIMIT}
     */
    public static int of(double value) {
        if (!(Math.abs(value) * ONE <= LIMIT)) {
            throw new IllegalArgumentException("a score must lie between -1000000 and 1000000, not " + value);
        }
        return (int) Math.round(value * ONE);
    }

    /** The lowest score that is not below a number: the cut-off that the number means. */
    public static int atLeast(double value) {
        int nearest = of(value);
        return toDouble(nearest) < value ? nearest + 1 : nearest;
    }

    /** A score as a number. */
    public static double toDouble(int score) {
        return score / (double) ONE;
    }

    /** Appends a score with its three decimals. */
    public static void appendTo(Utf8Text text, int score) {
        text.appendDecimal(score, 3);
    }

    /** A score with its three decimals. */
    public static String format(int score) {
        Utf8Text text = new Utf8Text();
        appendTo(text, score);
        return text.toString();
    }
}
