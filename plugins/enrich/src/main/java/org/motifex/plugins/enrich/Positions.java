package org.motifex.plugins.enrich;

import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Point;
import org.motifex.toolkit.enrichment.Tail;

/** Where in the peaks a motif's best sites lie, and whether they gather at the centres. */
final class Positions {
    /** The central shares of a peak that are tested. */
    private static final double[] SHARES = {0.02, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6};

    private static final int BINS_EACH_SIDE = 12;

    private final int step;
    private final int[] bins = new int[2 * BINS_EACH_SIDE + 1];
    private final int[] central = new int[SHARES.length];
    private int sites;

    /** No sites yet, and a histogram that spans a peak of this length. */
    Positions(int length) {
        step = Math.max(1, (length + bins.length - 2) / bins.length);
    }

    /** Adds a site. The draw is a uniform number, for {@link Room#shareNearer}. */
    void add(Room peak, int start, int end, double draw) {
        sites++;
        double nearer = peak.shareNearer(start, end, draw);
        for (int i = 0; i < SHARES.length; i++) {
            central[i] += nearer < SHARES[i] ? 1 : 0;
        }
        long bin = BINS_EACH_SIDE + Math.floorDiv((long) start + end - peak.length() + step, 2L * step);
        if (bin >= 0 && bin < bins.length) {
            bins[(int) bin]++;
        }
    }

    /** The least binomial tail of the sites in each central share, corrected for the number of shares. */
    Probability centralPValue() {
        Probability least = Probability.ONE;
        for (int i = 0; i < SHARES.length; i++) {
            least = least.min(Tail.binomial(central[i], sites, SHARES[i]));
        }
        return least.atLeastOnceIn(SHARES.length);
    }

    /** The width of a bin, in residues. */
    int step() {
        return step;
    }

    /** The number of sites in each bin, against its distance from the centre. */
    List<Point> curve() {
        return IntStream.range(0, bins.length)
                .mapToObj(bin -> new Point((bin - BINS_EACH_SIDE) * step, bins[bin]))
                .toList();
    }
}
