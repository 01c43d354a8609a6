package org.motifex.api.model;

import java.util.Arrays;

/** Where the ambiguous letters of one strand lie, which is all that a {@link Footprint} needs of it. Immutable. */
public final class MaskedStrand {
    private static final int STARTS_AT_ONCE = 1 << 14;

    /** Run i lies from entry i to entry i + 1. The even runs are definite, and may be empty. */
    private final long[] bounds;

    private MaskedStrand(long[] bounds) {
        this.bounds = bounds;
    }

    /**
     * A strand of so many residues.
     *
     * @param edges for each stretch of ambiguous letters in turn, its 0-based start and the position after its end
     */
    public static MaskedStrand of(long length, long... edges) {
        long[] bounds = new long[edges.length + 2];
        System.arraycopy(edges, 0, bounds, 1, edges.length);
        bounds[edges.length + 1] = length;
        for (int run = 0; run <= edges.length; run++) {
            if (bounds[run] > bounds[run + 1] || edges.length % 2 != 0) {
                throw new IllegalArgumentException("edges must come in rising pairs within the strand");
            }
        }
        return new MaskedStrand(bounds);
    }

    /** The number of residues. */
    public long length() {
        return bounds[bounds.length - 1];
    }

    /** The other strand. */
    public MaskedStrand reverse() {
        long[] reversed = new long[bounds.length];
        Arrays.setAll(reversed, index -> length() - bounds[bounds.length - 1 - index]);
        return new MaskedStrand(reversed);
    }

    /**
     * Sums a walk over the starts in from..to that are multiples of the step. Deep inside a run all starts are alike,
     * so the time grows with the residues near an edge and not with the strand's length.
     */
    double sum(Walk walk, int step, long from, long to) {
        if (walk instanceof Walk.Window window && window.isSolid()) {
            return solidWindows(window.width(), step, from, to);
        }
        long margin = walk.reach() + 1;
        double[] deep = {Double.NaN, Double.NaN};
        double sum = 0;
        long done = from;
        for (int run = runAt(from); run + 1 < bounds.length && bounds[run] < to; run++) {
            long first = Math.max(done, bounds[run] + margin);
            long last = Math.min(to, bounds[run + 1] - margin);
            if (last - first > 2 * margin) {
                if (Double.isNaN(deep[run % 2])) {
                    deep[run % 2] = startByStart(walk, margin, 1, first, first + 1);
                }
                sum += startByStart(walk, margin, step, done, first)
                        + deep[run % 2] * (double) multiples(step, first, last);
                done = last;
            }
        }
        return sum + startByStart(walk, margin, step, done, to);
    }

    private double solidWindows(int width, int step, long from, long to) {
        long windows = 0;
        for (int run = 0; run + 1 < bounds.length; run += 2) {
            windows += multiples(step, Math.max(from, bounds[run]), Math.min(to, bounds[run + 1] - width + 1));
        }
        return (double) windows;
    }

    private static long multiples(int step, long from, long to) {
        return to <= from ? 0 : Math.floorDiv(to - 1, step) - Math.floorDiv(from - 1, step);
    }

    private double startByStart(Walk walk, long margin, int step, long from, long to) {
        long batch = Math.max(STARTS_AT_ONCE, 4 * margin);
        double sum = 0;
        for (long first = from; first < to; first += batch) {
            long last = Math.min(to, first + batch);
            long begin = Math.max(0, first - margin);
            double[] ways = walk.alone(ambiguousBefore(begin, Math.min(length(), last + margin)));
            for (long start = first + Math.floorMod(-first, step); start < last; start += step) {
                sum += ways[(int) (start - begin)];
            }
        }
        return sum;
    }

    /** For each position from {@code begin} to {@code end} inclusive, the ambiguous letters since {@code begin}. */
    private int[] ambiguousBefore(long begin, long end) {
        int[] counts = new int[Math.toIntExact(end - begin + 1)];
        int at = 0;
        for (int run = runAt(begin); at + 1 < counts.length; run++) {
            for (long stop = Math.min(end, bounds[run + 1]) - begin; at < stop; at++) {
                counts[at + 1] = counts[at] + run % 2;
            }
        }
        return counts;
    }

    /** A run that begins no later than a position and ends no earlier. */
    private int runAt(long position) {
        int found = Arrays.binarySearch(bounds, 0, bounds.length - 1, position);
        return found >= 0 ? found : -found - 2;
    }
}
