package org.motifex.plugins.fuzzy;

/**
 * The kinds of partial alignment that dynamic programming must keep apart. Of those in one lane, only the one with the
 * fewest edits matters. A deletion never leads to an earlier lane. Immutable.
 */
final class Lanes {
    /** The edits of a lane that holds no alignment, and the distance of an end at which none is within the limits. */
    static final byte NONE = 100;

    /** Where an edit leads that the limits forbid. */
    static final int CLOSED = -1;

    final int count;
    final int origin;

    /** Insertions less deletions. */
    final int[] shift;

    /** The fewest insertions and deletions that lead here. */
    final int[] gaps;

    /** The most edits in all. */
    final int[] cap;

    final int[] afterInsertion;
    final int[] afterDeletion;

    private Lanes(int count, int origin) {
        this.count = count;
        this.origin = origin;
        shift = new int[count];
        gaps = new int[count];
        cap = new int[count];
        afterInsertion = new int[count];
        afterDeletion = new int[count];
    }

    /** The fewest lanes that each lie on one diagonal. */
    static Lanes byDiagonal(Limits limits) {
        if (!limits.isTotalOnly()) {
            return byGaps(limits);
        }
        Lanes lanes = new Lanes(2 * limits.edits() + 1, limits.edits());
        for (int lane = 0; lane < lanes.count; lane++) {
            lanes.shift[lane] = lanes.origin - lane;
            lanes.gaps[lane] = Math.abs(lanes.shift[lane]);
            lanes.cap[lane] = limits.edits();
            lanes.afterInsertion[lane] = lane > 0 ? lane - 1 : CLOSED;
            lanes.afterDeletion[lane] = lane + 1 < lanes.count ? lane + 1 : CLOSED;
        }
        return lanes;
    }

    /** The fewest lanes, for a caller that keeps track of the position in the word itself. */
    static Lanes fewest(Limits limits) {
        if (!limits.isTotalOnly()) {
            return byGaps(limits);
        }
        Lanes one = new Lanes(1, 0);
        one.cap[0] = limits.edits();
        return one;
    }

    /** A lane for each number of insertions and of deletions, in that order. */
    static Lanes byGaps(Limits limits) {
        int[] first = new int[limits.insertions() + 2];
        for (int inserted = 0; inserted <= limits.insertions(); inserted++) {
            first[inserted + 1] = first[inserted] + Math.min(limits.deletions(), limits.edits() - inserted) + 1;
        }
        Lanes lanes = new Lanes(first[limits.insertions() + 1], 0);
        for (int inserted = 0; inserted <= limits.insertions(); inserted++) {
            for (int lane = first[inserted]; lane < first[inserted + 1]; lane++) {
                int deleted = lane - first[inserted];
                lanes.shift[lane] = inserted - deleted;
                lanes.gaps[lane] = inserted + deleted;
                lanes.cap[lane] = Math.min(limits.edits(), inserted + deleted + limits.mismatches());
                boolean mayInsert = inserted < limits.insertions() && inserted + deleted < limits.edits();
                lanes.afterInsertion[lane] = mayInsert ? first[inserted + 1] + deleted : CLOSED;
                lanes.afterDeletion[lane] = lane + 1 < first[inserted + 1] ? lane + 1 : CLOSED;
            }
        }
        return lanes;
    }

    /** Enters an alignment in the row at an offset, unless the limits forbid it or a better one is there. */
    void offer(byte[] cells, int offset, int lane, int edits) {
        if (lane != CLOSED && edits <= cap[lane] && edits < cells[offset + lane]) {
            cells[offset + lane] = (byte) edits;
        }
    }
}
