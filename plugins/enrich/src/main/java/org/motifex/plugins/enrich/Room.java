package org.motifex.plugins.enrich;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Model;
import org.motifex.api.sequence.Chunk;

/** Where a record has room for a site: its runs of definite letters. Records with the same runs have equal rooms. */
final class Room {
    private final int length;

    /** The start and the end of each run. */
    private final int[] bounds;

    private Room(int length, int... bounds) {
        this.length = length;
        this.bounds = bounds;
    }

    static Room of(Chunk record) {
        IntStream.Builder bounds = IntStream.builder();
        int length = record.end() - record.begin();
        int definite = record.alphabet().size();
        boolean inRun = false;
        for (int i = 0; i <= length; i++) {
            if (inRun != (i < length && record.codes()[record.begin() + i] < definite)) {
                bounds.add(i);
                inRun = !inRun;
            }
        }
        return new Room(length, bounds.build().toArray());
    }

    int length() {
        return length;
    }

    /** The places at which a model is tried on one strand. */
    long placements(Model model) {
        if (model.isAnchored()) {
            return model.placements(length);
        }
        long sum = 0;
        for (int run = 0; run < bounds.length; run += 2) {
            sum += model.placements(bounds[run + 1] - bounds[run]);
        }
        return sum;
    }

    /**
     * The share of the windows as wide as a site that are nearer to the centre. It is uniform from 0 to 1 if the site
     * is as likely in each of them.
     *
     * @param draw a uniform number, which is the share of the equally near windows that count as nearer
     */
    double shareNearer(int start, int end, double draw) {
        if (!holds(start, end)) {
            return new Room(length, 0, length).shareNearer(start, end, draw);
        }
        int width = end - start;
        long distance = Math.abs((long) start + end - length);
        long nearer = windowsWithin(distance - 1, width);
        return (nearer + draw * (windowsWithin(distance, width) - nearer)) / windowsWithin(length, width);
    }

    /** A site need not lie in one run: the spacer of a pattern may hold any letters. */
    private boolean holds(int start, int end) {
        int run = Arrays.binarySearch(bounds, start);
        int before = run >= 0 ? run : -run - 2;
        return before >= 0 && before % 2 == 0 && end <= bounds[before + 1];
    }

    /** The windows whose centres are at most so many half residues from the record's. */
    private long windowsWithin(long distance, int width) {
        long first = (length - width - distance + 1) >> 1;
        long last = (length - width + distance) >> 1;
        long count = 0;
        for (int run = 0; run < bounds.length; run += 2) {
            count += Math.max(0, Math.min(last, bounds[run + 1] - width) - Math.max(first, bounds[run]) + 1);
        }
        return count;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Room that && length == that.length && Arrays.equals(bounds, that.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }
}
