package org.motifex.plugins.columns;

import java.util.Arrays;

/**
 * The candidates that have passed their checks and wait for an exact score. Taken in the order of their seeds, they
 * read the profiles from memory in one sweep, where the order of the sequence would miss the cache for most.
 */
final class Candidates {
    private static final int CAPACITY = 8192;

    /** Candidates are sorted into at most this many groups of neighbouring seeds. */
    private static final int MAX_GROUPS = 2048;

    private final int groupShift;
    private final int[] groupStarts;

    /** A key's position in the low half, and its seed above. */
    private long[] candidates = new long[CAPACITY];

    private long[] spare = new long[CAPACITY];
    private int size;

    Candidates(int seeds) {
        groupShift = Integer.SIZE - Integer.numberOfLeadingZeros(seeds / MAX_GROUPS);
        groupStarts = new int[(seeds >> groupShift) + 2];
    }

    int size() {
        return size;
    }

    boolean hasRoomFor(int more) {
        return size + more <= CAPACITY;
    }

    /** Adds a candidate if {@code passed} is 1 and not if it is 0, without a branch. */
    void offer(int seed, int position, int passed) {
        candidates[size] = ((long) seed << Integer.SIZE) | position;
        size += passed;
    }

    int seed(int index) {
        return (int) (candidates[index] >>> Integer.SIZE);
    }

    int position(int index) {
        return (int) candidates[index];
    }

    void sortBySeed() {
        Arrays.fill(groupStarts, 0);
        for (int i = 0; i < size; i++) {
            groupStarts[(seed(i) >> groupShift) + 1]++;
        }
        for (int group = 1; group < groupStarts.length; group++) {
            groupStarts[group] += groupStarts[group - 1];
        }
        long[] sorted = spare;
        for (int i = 0; i < size; i++) {
            sorted[groupStarts[seed(i) >> groupShift]++] = candidates[i];
        }
        spare = candidates;
        candidates = sorted;
    }

    void clear() {
        size = 0;
    }
}
