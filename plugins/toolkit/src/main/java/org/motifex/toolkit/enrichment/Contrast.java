package org.motifex.toolkit.enrichment;

import java.util.OptionalInt;
import org.motifex.api.Probability;
import org.motifex.toolkit.Exactness;

/**
 * A motif's peaks against its controls, at the cut-off that tells them apart best.
 *
 * @param score the cut-off; none if no record has a site
 * @param nominal the p-value at that cut-off, as if it had been fixed beforehand
 * @param tried the number of cut-offs that were tried
 * @param matched whether peaks and controls have the same lengths
 */
public record Contrast(
        OptionalInt score, int peaks, int controls, double fold, Probability nominal, int tried, boolean matched) {

    /** Fewer records could hardly be significant, so a cut-off for them would only cost power. */
    private static final int FEWEST_SITES = 5;

    /** Each cut-off admits at least this many times the records of the one before. */
    private static final double GROWTH = 1.1;

    /**
     * Tries cut-offs from the strictest to the loosest. Which are tried depends on the scores of both sets together,
     * and never on which records are the peaks.
     *
     * @param inPeaks the best score of each peak that has a site, in rising order
     * @param inControls likewise
     */
    public static Contrast best(int[] inPeaks, int[] inControls, Exposure exposure) {
        Contrast best = new Contrast(OptionalInt.empty(), 0, 0, 1, Probability.ONE, 1, true);
        int tried = 0;
        int peak = inPeaks.length;
        int control = inControls.length;
        double due = FEWEST_SITES;
        while (peak + control > 0) {
            int score = Math.max(
                    peak > 0 ? inPeaks[peak - 1] : Integer.MIN_VALUE,
                    control > 0 ? inControls[control - 1] : Integer.MIN_VALUE);
            peak = below(score, inPeaks, peak);
            control = below(score, inControls, control);
            int sites = inPeaks.length - peak + inControls.length - control;
            if (sites >= due || peak + control == 0) {
                Contrast here = at(score, inPeaks.length - peak, inControls.length - control, exposure);
                best = here.nominal.compareTo(best.nominal) <= 0 ? here : best;
                due = sites * GROWTH;
                tried++;
            }
        }
        return new Contrast(
                best.score, best.peaks, best.controls, best.fold, best.nominal, Math.max(1, tried), best.matched);
    }

    private static int below(int score, int[] rising, int from) {
        int count = from;
        while (count > 0 && rising[count - 1] == score) {
            count--;
        }
        return count;
    }

    /** The contrast at one cut-off, which so many peaks and controls reach. */
    public static Contrast at(int score, int peaks, int controls, Exposure exposure) {
        Exposure.Chances chances = exposure.chances(peaks + controls);
        Probability nominal = Tail.fisher(peaks, controls, exposure.peaks(), exposure.controls(), chances.oddsRatio());
        // Two more sites, shared out as chance would, keep the fold finite.
        double expected = exposure.peaks() * chances.peak();
        double share = expected / (expected + exposure.controls() * chances.control());
        double fold = (peaks / share + 2) / (controls / Math.max(1 - share, Double.MIN_NORMAL) + 2);
        return new Contrast(OptionalInt.of(score), peaks, controls, fold, nominal, 1, exposure.isMatched());
    }

    /** Counts at nested cut-offs rise and fall together, so Sidak's correction for independent tests is a bound. */
    public Probability pValue() {
        return tried == 1 ? nominal : nominal.atLeastOnceIn(tried);
    }

    public Exactness exactness() {
        if (!matched) {
            return Exactness.ESTIMATE;
        }
        return tried == 1 ? Exactness.EXACT : Exactness.UPPER_BOUND;
    }
}
