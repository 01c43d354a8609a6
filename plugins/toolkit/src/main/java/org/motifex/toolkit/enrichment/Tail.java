package org.motifex.toolkit.enrichment;

import java.util.function.IntToDoubleFunction;
import org.motifex.api.Probability;

/** Upper tails of counts whose chances rise to one mode and then fall. They never underflow. */
public final class Tail {
    private static final double NEGLIGIBLE = 1e-17;
    private static final int RESCALE = 400;
    private static final double TINY = Math.scalb(1.0, -RESCALE);

    private Tail() {}

    /** The chance of at least so many successes in independent trials. */
    public static Probability binomial(int successes, int trials, double chance) {
        double odds = chance / (1 - chance);
        return upper(successes, 0, trials, k -> odds * (trials - k) / (k + 1));
    }

    /**
     * The chance that at least {@code inPeaks} of the records with a site are peaks: Fisher's exact test if the odds
     * are 1, and otherwise the tail of his noncentral hypergeometric distribution.
     *
     * @param odds a peak's odds of having a site by chance, divided by a control's
     */
    static Probability fisher(int inPeaks, int inControls, int peaks, int controls, double odds) {
        int sites = inPeaks + inControls;
        return upper(
                inPeaks,
                Math.max(0, sites - controls),
                Math.min(sites, peaks),
                k -> odds * (peaks - k) * (sites - k) / ((k + 1.0) * (controls - sites + k + 1)));
    }

    /** The ratio is the chance of k + 1 over that of k. All terms are taken relative to the mode's. */
    private static Probability upper(int observed, int least, int most, IntToDoubleFunction ratio) {
        int mode = mode(least, most, ratio);
        double fromMode = sumFrom(mode, most, ratio);
        double total = fromMode;
        double tail = fromMode;
        double term = 1;
        for (int k = mode - 1; k >= least && term > NEGLIGIBLE; k--) {
            term /= ratio.applyAsDouble(k);
            total += term;
            tail += k >= observed ? term : 0;
        }
        if (observed <= mode) {
            return Probability.of(tail / total);
        }
        double first = 1;
        int exponent = 0;
        for (int k = mode; k < observed; k++) {
            first *= ratio.applyAsDouble(k);
            if (first < TINY) {
                first /= TINY;
                exponent -= RESCALE;
            }
        }
        return Probability.scaled(first * sumFrom(observed, most, ratio) / total, exponent);
    }

    private static int mode(int least, int most, IntToDoubleFunction ratio) {
        int low = least;
        int high = most;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ratio.applyAsDouble(middle) < 1) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The sum of the falling terms from one on, relative to that one. */
    private static double sumFrom(int from, int most, IntToDoubleFunction ratio) {
        double sum = 1;
        double term = 1;
        for (int k = from; k < most && term > NEGLIGIBLE; k++) {
            term *= ratio.applyAsDouble(k);
            sum += term;
        }
        return sum;
    }
}
