package org.motifex.plugins.columns;

import java.util.Arrays;

/**
 * A window on a nucleotide profile, as long as a key, which admits the keys whose share of the penalties stays within a
 * limit.
 */
final class Seed {
    /** How far {@link Penalties} are shifted right in a seed. */
    static final int SHIFT = 8;

    /** The budget on that scale. */
    static final int BUDGET = Penalties.BUDGET >> SHIFT;

    /** A listed key keeps above this many bits what it leaves of the {@link #BUDGET}. */
    static final int KEY_BITS = 22;

    private static final int BASES = 4;

    /** A key under construction has three fields: the key, its full penalty, and what it leaves of the limit. */
    private static final int FIELD = (1 << KEY_BITS) - 1;

    private final Penalties penalties;
    private final int offset;
    private final int keyLength;
    private final int[] shares;
    private final int limit;

    /** A seed at an offset from the profile's first column, with its share of four penalties for each letter. */
    Seed(Penalties penalties, int offset, int[] shares, int limit) {
        this.penalties = penalties;
        this.offset = offset;
        this.keyLength = shares.length / BASES;
        this.shares = shares;
        this.limit = limit;
    }

    /** For each limit up to the budget, the fraction of all keys that a seed with these shares would admit. */
    static float[] admittedFractions(int[] shares) {
        float[] fractions = new float[BUDGET + 1];
        Arrays.fill(fractions, 1);
        for (int row = 0; row < shares.length; row += BASES) {
            float[] next = new float[fractions.length];
            for (int base = 0; base < BASES; base++) {
                addShifted(fractions, shares[row + base], next);
            }
            fractions = next;
        }
        return fractions;
    }

    private static void addShifted(float[] fractions, int share, float[] sums) {
        for (int limit = share; limit < sums.length; limit++) {
            sums[limit] += fractions[limit - share] * (1f / BASES);
        }
    }

    Penalties penalties() {
        return penalties;
    }

    int offset() {
        return offset;
    }

    int keyLength() {
        return keyLength;
    }

    /** Whether this seed admits the definite window at a start. It must lie wholly within the profile. */
    boolean admits(byte[] codes, int start) {
        int sum = 0;
        for (int letter = 0; letter < keyLength; letter++) {
            sum += shares[letter * BASES + codes[start + offset + letter]];
        }
        return sum <= limit;
    }

    /**
     * Lists the admitted keys that end with a suffix, less those that alone overspend the profile's budget. Time is
     * proportional to their number times their length.
     *
     * @param keys working memory; it and {@code spare} have room for one more than all keys with that suffix
     */
    int[] listKeys(int suffix, int suffixLength, long[] keys, long[] spare) {
        int open = keyLength - suffixLength;
        keys[0] = (long) limit << (2 * KEY_BITS);
        for (int letter = 0; letter < suffixLength; letter++) {
            keys[0] += step(open + letter, (suffix >> (2 * letter)) & 3);
        }
        int count = keys[0] < 0 ? 0 : 1;
        for (int letter = open - 1; letter >= 0 && count > 0; letter--) {
            System.arraycopy(keys, 0, spare, 0, count);
            count = extend(spare, count, letter, keys);
        }
        return finish(keys, count);
    }

    private long step(int letter, int base) {
        return ((long) base << (2 * letter))
                + ((long) penalties.at(offset + letter, base) << KEY_BITS)
                - ((long) shares[letter * BASES + base] << (2 * KEY_BITS));
    }

    private int extend(long[] partial, int count, int letter, long[] extended) {
        int kept = 0;
        for (int base = 0; base < BASES; base++) {
            long step = step(letter, base);
            for (int i = 0; i < count; i++) {
                long key = partial[i] + step;
                extended[kept] = key;
                kept += (int) (~key >>> 63);
            }
        }
        return kept;
    }

    private static int[] finish(long[] keys, int count) {
        int[] listed = new int[count];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int unspent = BUDGET - (((int) (keys[i] >> KEY_BITS) & FIELD) >> SHIFT);
            listed[kept] = (unspent << KEY_BITS) | ((int) keys[i] & FIELD);
            kept += ~unspent >>> 31;
        }
        return kept == count ? listed : Arrays.copyOf(listed, kept);
    }
}
