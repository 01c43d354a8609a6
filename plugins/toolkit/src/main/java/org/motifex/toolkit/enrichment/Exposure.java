package org.motifex.toolkit.enrichment;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How the lengths of peaks and controls share out a motif's chance sites. A record with w placements has a site with
 * chance 1 - exp(-r w), where the rate r is the one that gives the number of sites seen in both sets together.
 */
public final class Exposure {
    /** Records whose placements differ by under 1 in so many are taken together, with their mean. */
    private static final int CLASSES_PER_E_FOLD = 32;

    private final int peaks;
    private final int controls;
    private final List<LengthClass> classes;
    private final boolean matched;

    /** The numbers of peaks and controls that have room for a motif at so many places. */
    public record Tally(long placements, int peaks, int controls) {}

    /** The chances that a peak and a control have a site. */
    record Chances(double peak, double control) {
        /** Keeps the odds finite where one set has no room at all, or is sure of a site. */
        private static final double MARGIN = 1e-12;

        Chances {
            peak = Math.max(MARGIN, Math.min(1 - MARGIN, peak));
            control = Math.max(MARGIN, Math.min(1 - MARGIN, control));
        }

        double oddsRatio() {
            return peak * (1 - control) / (control * (1 - peak));
        }
    }

    private static final class LengthClass {
        private int peaks;
        private int controls;
        private double placements;

        double mean() {
            return placements / (peaks + controls);
        }
    }

    public Exposure(List<Tally> tallies) {
        peaks = tallies.stream().mapToInt(Tally::peaks).sum();
        controls = tallies.stream().mapToInt(Tally::controls).sum();
        Map<Integer, LengthClass> byLength = new TreeMap<>();
        for (Tally tally : tallies) {
            double placements = (double) tally.placements();
            LengthClass alike = byLength.computeIfAbsent(
                    (int) (CLASSES_PER_E_FOLD * Math.log1p(placements)), key -> new LengthClass());
            alike.peaks += tally.peaks();
            alike.controls += tally.controls();
            alike.placements += placements * (tally.peaks() + tally.controls());
        }
        classes = List.copyOf(byLength.values());
        matched = tallies.stream().allMatch(one -> (long) one.peaks() * controls == (long) one.controls() * peaks);
    }

    int peaks() {
        return peaks;
    }

    int controls() {
        return controls;
    }

    /** Whether the two sets have the same lengths in the same shares, so that no model of length is needed. */
    boolean isMatched() {
        return matched;
    }

    /** The chances if so many records have a site, and peaks have no more sites for their length than controls. */
    Chances chances(int sites) {
        if (matched || sites == 0) {
            double share = sites / (double) (peaks + controls);
            return new Chances(share, share);
        }
        // The expected number is concave in the rate, so Newton's method climbs to it from 0 and never overshoots.
        double rate = 0;
        for (int step = 0; ; step++) {
            double inPeaks = 0;
            double inControls = 0;
            double slope = 0;
            for (LengthClass alike : classes) {
                double none = Math.exp(-rate * alike.mean());
                inPeaks += alike.peaks * (1 - none);
                inControls += alike.controls * (1 - none);
                slope += alike.placements * none;
            }
            double missing = sites - inPeaks - inControls;
            if (missing < 1e-4 || slope < 1e-9 || step == 100) {
                return new Chances(inPeaks / peaks, inControls / controls);
            }
            rate += missing / slope;
        }
    }
}
