package org.motifex.plugins.fuzzy;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Myers' bit-vector algorithm (1999), as a filter: it finds every end within a word's total of edits, and knows nothing
 * of separate limits or records. The word lies in the highest bits, above rows that match anything. Immutable.
 */
final class Myers {
    /** With so few edits, the last 64 letters of a longer word are filter enough. */
    private static final int FEW_EDITS = 16;

    private static final int TOP = Long.SIZE - 1;
    private static final int CODES = 32;

    private final int length;
    private final int edits;
    private final int blocks;

    /** The rows that each code matches, block after block. */
    private final long[] equal;

    /** The rows of the first block that hold letters. */
    private final long used;

    private final @Nullable PackedMyers packed;

    Myers(FuzzyWord word) {
        edits = word.limits().edits();
        length = edits <= FEW_EDITS ? Math.min(Long.SIZE, word.length()) : word.length();
        blocks = (length + TOP) / Long.SIZE;
        int padding = blocks * Long.SIZE - length;
        used = -1L << padding;
        equal = new long[blocks * CODES];
        Arrays.fill(equal, 0, CODES, ~used);
        for (int row = padding; row < blocks * Long.SIZE; row++) {
            for (int code = 0; code < word.alphabet().separator(); code++) {
                long matches = 1L - word.cost(word.length() - length + row - padding, code);
                equal[row / Long.SIZE * CODES + code] |= matches << (row % Long.SIZE);
            }
        }
        packed = length <= PackedMyers.ROWS ? new PackedMyers(equal, length, edits) : null;
    }

    /** Gives, in any order and perhaps twice, the ends above {@code from} and up to {@code to} that may be hits. */
    void search(byte[] codes, int begin, int from, int to, IntConsumer ends) {
        int lead = length + edits;
        int first = Math.max(begin, from - lead);
        IntConsumer wanted = end -> {
            if (end > from) {
                ends.accept(end);
            }
        };
        int stretches = packed == null ? 3 : PackedMyers.STRETCHES;
        int stride = (to - first - lead) / stretches;
        if (blocks > 1 || stride < lead) {
            follow(codes, first, to, wanted);
            return;
        }
        if (packed == null) {
            followThree(codes, first, stride, stride + lead, wanted);
        } else {
            packed.follow(codes, first, stride, stride + lead, wanted);
        }
        follow(codes, first + stretches * stride, to, wanted);
    }

    /** Gives the ends of the alignments that lie within a stretch. */
    void follow(byte[] codes, int from, int to, IntConsumer ends) {
        if (blocks > 1) {
            followBlocks(codes, from, to, ends);
            return;
        }
        long plus = used;
        long minus = 0;
        long excess = length - edits - 1L;
        for (int at = from; at < to; at++) {
            long x = equal[codes[at]] | minus;
            long same = (((x & plus) + plus) ^ plus) | x;
            long up = minus | ~(same | plus);
            long down = plus & same;
            excess += (up >>> TOP) - (down >>> TOP);
            minus = (up << 1) & same;
            plus = (down << 1) | ~((up << 1) | same);
            if (excess < 0) {
                ends.accept(at + 1);
            }
        }
    }

    /** Each step waits for the one before, so three overlapping stretches are interleaved to fill the processor. */
    private void followThree(byte[] codes, int from, int stride, int steps, IntConsumer ends) {
        long[] state = {used, 0, length - edits - 1L, used, 0, length - edits - 1L, used, 0, length - edits - 1L};
        for (int at = from; at < from + steps; ) {
            at = untilEnd(codes, at, from + steps, stride, state);
            for (int stretch = 0; stretch < 3; stretch++) {
                if (state[3 * stretch + 2] < 0) {
                    ends.accept(at + stretch * stride);
                }
            }
        }
    }

    /** Runs until a stretch is within the edits. The loop makes no call, so that its state stays in registers. */
    private int untilEnd(byte[] codes, int from, int to, int stride, long[] state) {
        long[] rows = equal;
        long plusA = state[0];
        long minusA = state[1];
        long excessA = state[2];
        long plusB = state[3];
        long minusB = state[4];
        long excessB = state[5];
        long plusC = state[6];
        long minusC = state[7];
        long excessC = state[8];
        int at = from;
        int stop = Math.min(to, from + 1024); // short calls reach the optimising compiler sooner
        while (at < stop) {
            long x = rows[codes[at] & (CODES - 1)] | minusA;
            long same = (((x & plusA) + plusA) ^ plusA) | x;
            long up = minusA | ~(same | plusA);
            long down = plusA & same;
            excessA += (up >>> TOP) - (down >>> TOP);
            minusA = (up << 1) & same;
            plusA = (down << 1) | ~((up << 1) | same);

            x = rows[codes[at + stride] & (CODES - 1)] | minusB;
            same = (((x & plusB) + plusB) ^ plusB) | x;
            up = minusB | ~(same | plusB);
            down = plusB & same;
            excessB += (up >>> TOP) - (down >>> TOP);
            minusB = (up << 1) & same;
            plusB = (down << 1) | ~((up << 1) | same);

            x = rows[codes[at + 2 * stride] & (CODES - 1)] | minusC;
            same = (((x & plusC) + plusC) ^ plusC) | x;
            up = minusC | ~(same | plusC);
            down = plusC & same;
            excessC += (up >>> TOP) - (down >>> TOP);
            minusC = (up << 1) & same;
            plusC = (down << 1) | ~((up << 1) | same);

            at++;
            if ((excessA | excessB | excessC) < 0) {
                break;
            }
        }
        state[0] = plusA;
        state[1] = minusA;
        state[2] = excessA;
        state[3] = plusB;
        state[4] = minusB;
        state[5] = excessB;
        state[6] = plusC;
        state[7] = minusC;
        state[8] = excessC;
        return at;
    }

    private void followBlocks(byte[] codes, int from, int to, IntConsumer ends) {
        long[] plus = new long[blocks];
        long[] minus = new long[blocks];
        Arrays.fill(plus, -1L);
        plus[0] = used;
        long distance = length;
        for (int at = from; at < to; at++) {
            long carryUp = 0;
            long carryDown = 0;
            for (int block = 0; block < blocks; block++) {
                long x = equal[block * CODES + codes[at]] | minus[block] | carryDown;
                long same = (((x & plus[block]) + plus[block]) ^ plus[block]) | x;
                long up = minus[block] | ~(same | plus[block]);
                long down = plus[block] & same;
                minus[block] = (up << 1 | carryUp) & same;
                plus[block] = down << 1 | carryDown | ~(up << 1 | carryUp | same);
                carryUp = up >>> TOP;
                carryDown = down >>> TOP;
            }
            distance += carryUp - carryDown;
            if (distance <= edits) {
                ends.accept(at + 1);
            }
        }
    }
}
