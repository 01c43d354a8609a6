package org.motifex.plugins.variants;

import java.util.Arrays;

/**
 * One side of a change, with flanks that cover the reach of every motif or stop where the record does.
 *
 * @param from the index at which the change begins
 * @param to the index after it; the same as {@code from} if this side of it is empty
 * @param start the 0-based position in the genome at which the change begins
 */
@SuppressWarnings("ArrayRecordComponent") // compared only by isLike
record Allele(byte[] codes, int from, int to, long start) {

    /** Whether a window holds part of the change or, if that is empty, both its neighbours. */
    boolean isOverlappedBy(int windowStart, int windowEnd) {
        return windowStart < to && windowEnd > from;
    }

    /** The 1-based position of an index, counted from the start of the change. */
    long position(int index) {
        return start + index - from + 1;
    }

    /** Whether both have the same letters in the change and so far to each side of it. */
    boolean isLike(Allele other, int flank) {
        return to - from == other.to - other.from && Arrays.equals(around(flank), other.around(flank));
    }

    private byte[] around(int flank) {
        return Arrays.copyOfRange(codes, Math.max(0, from - flank), Math.min(codes.length, to + flank));
    }
}
