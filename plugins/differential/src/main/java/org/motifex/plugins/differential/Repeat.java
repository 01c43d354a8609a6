package org.motifex.plugins.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Whether a motif is a piece of repeated sequence. Shuffling destroys repeats, so they look enriched. */
enum Repeat {
    NO,
    /** Poly-A, a microsatellite or the like: most sites lie in a few letters repeated. */
    SIMPLE,
    /** Alu, a duplicated record or the like: most sites share their flanks with another site. */
    INTERSPERSED;

    private static final int MOST_SITES = 300;
    private static final int FLANK = 24;
    private static final int SAME_IN_FLANK = 19;
    private static final int LONGEST_PERIOD = 6;
    private static final int SHORTEST_STRETCH = 12;
    private static final double SAME_IN_PERIOD = 0.8;

    /** Judges by an even sample of the sites, with their flanks as they were before anything was erased. */
    static Repeat of(Records peaks, @Nullable Match[] sites) {
        long total = Arrays.stream(sites).filter(site -> site != null).count();
        long stride = 1 + total / MOST_SITES;
        List<int[]> windows = new ArrayList<>();
        for (int peak = 0, seen = 0; peak < sites.length; peak++) {
            Match site = sites[peak];
            if (site != null && seen++ % stride == 0) {
                int record = peak;
                int[] window = new int[site.end() - site.start() + 2 * FLANK];
                Arrays.setAll(window, i -> peaks.letter(record, site, i - FLANK));
                windows.add(window);
            }
        }
        if (2 * windows.stream().filter(Repeat::isPeriodic).count() > windows.size()) {
            return SIMPLE;
        }
        long copies = windows.stream()
                .filter(one -> windows.stream()
                                .filter(other -> shareFlank(one, other))
                                .limit(2)
                                .count()
                        > 1)
                .count();
        return 2 * copies > windows.size() ? INTERSPERSED : NO;
    }

    /** Whether some stretch that holds the site repeats itself. */
    private static boolean isPeriodic(int[] window) {
        int width = window.length - 2 * FLANK;
        for (int period = 1; period <= LONGEST_PERIOD; period++) {
            int length = Math.max(width, Math.max(SHORTEST_STRETCH, 3 * period));
            for (int from = FLANK + width - length; from <= FLANK; from++) {
                if (same(window, from, window, from + period, length - period) >= SAME_IN_PERIOD * (length - period)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean shareFlank(int[] one, int[] other) {
        int right = one.length - FLANK;
        return same(one, 0, other, 0, FLANK) >= SAME_IN_FLANK || same(one, right, other, right, FLANK) >= SAME_IN_FLANK;
    }

    private static int same(int[] one, int from, int[] other, int otherFrom, int length) {
        int same = 0;
        for (int i = 0; i < length; i++) {
            same += one[from + i] >= 0 && one[from + i] == other[otherFrom + i] ? 1 : 0;
        }
        return same;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
