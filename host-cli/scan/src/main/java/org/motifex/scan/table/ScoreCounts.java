package org.motifex.scan.table;

import java.util.function.DoubleUnaryOperator;

/**
 * How often each score of one motif occurs, with a value for each. Scores are discrete, so memory is bounded however
 * many hits there are. It is a hash table with open addressing, in which a slot's fields share a cache line.
 */
final class ScoreCounts {
    private static final int COUNT = 0;
    private static final int SCORE = 1;
    private static final int VALUE = 2;
    private static final int FIELDS = 3;
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    private long[] slots = new long[2 * FIELDS];
    private int bits = 1;
    private int size;

    interface Visitor {
        void visit(double value, long count);
    }

    /** Counts a score, unless it is new. */
    boolean addIfKnown(int score) {
        int slot = find(score);
        if (slots[slot + COUNT] == 0) {
            return false;
        }
        slots[slot + COUNT]++;
        return true;
    }

    void addFirst(int score, double value) {
        if (4 * ++size > (3 << bits)) {
            long[] old = slots;
            slots = new long[FIELDS << ++bits];
            for (int slot = 0; slot < old.length; slot += FIELDS) {
                if (old[slot + COUNT] > 0) {
                    System.arraycopy(old, slot, slots, find((int) old[slot + SCORE]), FIELDS);
                }
            }
        }
        int slot = find(score);
        slots[slot + COUNT] = 1;
        slots[slot + SCORE] = score;
        slots[slot + VALUE] = Double.doubleToRawLongBits(value);
    }

    /** The value of a score that was counted. */
    double value(int score) {
        return Double.longBitsToDouble(slots[find(score) + VALUE]);
    }

    void forEach(Visitor visitor) {
        for (int slot = 0; slot < slots.length; slot += FIELDS) {
            if (slots[slot + COUNT] > 0) {
                visitor.visit(Double.longBitsToDouble(slots[slot + VALUE]), slots[slot + COUNT]);
            }
        }
    }

    void replaceValues(DoubleUnaryOperator change) {
        for (int slot = 0; slot < slots.length; slot += FIELDS) {
            if (slots[slot + COUNT] > 0) {
                double value = change.applyAsDouble(Double.longBitsToDouble(slots[slot + VALUE]));
                slots[slot + VALUE] = Double.doubleToRawLongBits(value);
            }
        }
    }

    /** The slot that has a score, or the empty one where it belongs. */
    private int find(int score) {
        int slot = FIELDS * ((score * GOLDEN_RATIO) >>> -bits);
        while (slots[slot + COUNT] > 0 && slots[slot + SCORE] != score) {
            slot = slot + FIELDS == slots.length ? 0 : slot + FIELDS;
        }
        return slot;
    }
}
