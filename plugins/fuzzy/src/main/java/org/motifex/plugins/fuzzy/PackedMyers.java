package org.motifex.plugins.fuzzy;

import java.util.function.IntConsumer;

/**
 * {@link Myers} for at most 20 letters, on six stretches at once. A long holds three fields of 20 rows, each below a
 * spare bit that stops carries. A stretch's slack has that bit set while it is within the edits. Immutable.
 */
final class PackedMyers {
    static final int ROWS = 20;
    static final int STRETCHES = 6;

    private static final int FIELD = ROWS + 1;
    private static final long EACH = 1 | 1L << FIELD | 1L << (2 * FIELD);
    private static final long ALL_ROWS = EACH * ((1L << ROWS) - 1);
    private static final long TOPS = EACH << (ROWS - 1);
    private static final long SPARES = EACH << ROWS;
    private static final int CODES = 32;

    /** The rows that each code matches, field after field. */
    private final long[] equal = new long[3 * CODES];

    private final long used;
    private final long slack;

    /** Takes the highest rows of the matches of a word of so many letters. */
    PackedMyers(long[] rows, int length, int edits) {
        for (int field = 0; field < 3; field++) {
            for (int code = 0; code < rows.length; code++) {
                equal[field * CODES + code] = rows[code] >>> (Long.SIZE - ROWS) << (field * FIELD);
            }
        }
        used = EACH * (((1L << length) - 1) << (ROWS - length));
        slack = SPARES - EACH * (length - edits);
    }

    /** Gives the ends in stretches of so many steps, each of which begins a stride after the one before. */
    void follow(byte[] codes, int from, int stride, int steps, IntConsumer ends) {
        long[] state = {used, 0, slack, used, 0, slack};
        for (int at = from; at < from + steps; ) {
            // Short calls reach the optimising compiler sooner.
            at = untilEnd(codes, at, Math.min(from + steps, at + 128), stride, state);
            for (int stretch = 0; ((state[2] | state[5]) & SPARES) != 0 && stretch < STRETCHES; stretch++) {
                if ((state[stretch / 3 * 3 + 2] >>> (stretch % 3 * FIELD + ROWS) & 1) != 0) {
                    ends.accept(at + stretch * stride);
                }
            }
        }
    }

    private int untilEnd(byte[] codes, int from, int to, int stride, long[] state) {
        long[] rows = equal;
        long plusA = state[0];
        long minusA = state[1];
        long slackA = state[2];
        long plusB = state[3];
        long minusB = state[4];
        long slackB = state[5];
        int at = from;
        while (at < to) {
            long x = rows[codes[at]]
                    | rows[CODES + codes[at + stride]]
                    | rows[2 * CODES + codes[at + 2 * stride]]
                    | minusA;
            long same = (((x & plusA) + plusA) ^ plusA) | x;
            long up = (minusA | ~(same | plusA)) & ALL_ROWS;
            long down = plusA & same;
            slackA += ((down & TOPS) - (up & TOPS)) >> (ROWS - 1);
            minusA = (up << 1) & same;
            plusA = ((down << 1) | ~((up << 1) | same)) & ALL_ROWS;

            x = rows[codes[at + 3 * stride]]
                    | rows[CODES + codes[at + 4 * stride]]
                    | rows[2 * CODES + codes[at + 5 * stride]]
                    | minusB;
            same = (((x & plusB) + plusB) ^ plusB) | x;
            up = (minusB | ~(same | plusB)) & ALL_ROWS;
            down = plusB & same;
            slackB += ((down & TOPS) - (up & TOPS)) >> (ROWS - 1);
            minusB = (up << 1) & same;
            plusB = ((down << 1) | ~((up << 1) | same)) & ALL_ROWS;

            at++;
            if (((slackA | slackB) & SPARES) != 0) {
                break;
            }
        }
        state[0] = plusA;
        state[1] = minusA;
        state[2] = slackA;
        state[3] = plusB;
        state[4] = minusB;
        state[5] = slackB;
        return at;
    }
}
