package org.motifex.plugins.columns;

import java.util.Arrays;

/**
 * A profile's deficits on a common scale, for filters. They are rounded down, here and whenever they are divided to fit
 * a smaller type, so a hit's penalties never add up to more than the {@link #BUDGET} divided likewise: a filter may
 * pass a miss but cannot lose a hit.
 */
final class Penalties {

    /** The scaled budget. With {@link #PROHIBITIVE}, it fits 8 bits when shifted by 8, and 6 bits when by 10. */
    static final int BUDGET = 63 * 1024 - 1;

    /** The largest penalty, which alone rules a window out. */
    static final int PROHIBITIVE = BUDGET + 1;

    private final Profile profile;
    private final int[] penalties;
    private final long[] cumulative;

    Penalties(Profile profile) {
        this.profile = profile;
        penalties = new int[profile.width() * profile.letters()];
        cumulative = new long[profile.width() + 1];
        for (int column = 0; column < profile.width(); column++) {
            cumulative[column + 1] = cumulative[column];
            for (int code = 0; code < profile.letters(); code++) {
                long deficit = profile.deficit(column, code);
                int penalty = deficit > profile.budget()
                        ? PROHIBITIVE
                        : (int) (deficit * BUDGET / Math.max(1, profile.budget()));
                penalties[column * profile.letters() + code] = penalty;
                cumulative[column + 1] += penalty;
            }
        }
    }

    Profile profile() {
        return profile;
    }

    /** The penalty of any code. Columns outside the profile cost nothing. */
    int at(int column, int code) {
        if (column < 0 || column >= profile.width()) {
            return 0;
        }
        return code < profile.letters() ? penalties[column * profile.letters() + code] : PROHIBITIVE;
    }

    /** The mean penalty of a stretch of columns, for equally likely letters: the higher, the better it filters. */
    long strength(int first, int length) {
        return (cumulative[within(first + length)] - cumulative[within(first)]) / profile.letters();
    }

    private int within(int column) {
        return Math.max(0, Math.min(column, profile.width()));
    }

    /** Roughly the fraction of random windows that a stretch of columns leaves within the budget. */
    double survival(int first, int length) {
        double variance = 1;
        for (int column = first; column < within(first + length); column++) {
            double mean = (double) strength(column, 1);
            for (int code = 0; code < profile.letters(); code++) {
                double deviation = at(column, code) - mean;
                variance += deviation * deviation / profile.letters();
            }
        }
        // The sum is about normal, and this logistic curve is within 0.01 of the normal distribution.
        return 1 / (1 + Math.exp(1.702 * (double) (strength(first, length) - BUDGET) / Math.sqrt(variance)));
    }

    /** The first column of the strongest stretch of a length. */
    int strongestStretch(int length) {
        int best = 0;
        for (int first = 1; first + length <= profile.width(); first++) {
            if (strength(first, length) > strength(best, length)) {
                best = first;
            }
        }
        return best;
    }

    /** Cuts the columns into groups of a length and gives the first columns of the strongest, strongest first. */
    int[] strongestGroups(int length, int most) {
        long[] ranked = new long[(profile.width() + length - 1) / length];
        for (int group = 0; group < ranked.length; group++) {
            ranked[group] = (-strength(group * length, length) << Integer.SIZE) + (long) group * length;
        }
        Arrays.sort(ranked);
        int[] firsts = new int[Math.min(most, ranked.length)];
        for (int i = 0; i < firsts.length; i++) {
            firsts[i] = (int) ranked[i];
        }
        return firsts;
    }

    /** The {@link #wordTable(int[], int, int) table} of some columns in a row. */
    byte[] wordTable(int first, int length, int bitsPerLetter, int divisor) {
        int[] columns = new int[length];
        for (int letter = 0; letter < length; letter++) {
            columns[letter] = first + letter;
        }
        return wordTable(columns, bitsPerLetter, divisor);
    }

    /**
     * A byte for each word that can stand at some columns: its penalty, divided and rounded down. A word's index has so
     * many bits for each letter, the first letter lowest.
     */
    byte[] wordTable(int[] columns, int bitsPerLetter, int divisor) {
        int[] sums = new int[1 << (columns.length * bitsPerLetter)];
        for (int letter = 0; letter < columns.length; letter++) {
            int known = 1 << (letter * bitsPerLetter);
            for (int code = (1 << bitsPerLetter) - 1; code >= 0; code--) {
                int penalty = at(columns[letter], code);
                for (int prefix = 0; prefix < known; prefix++) {
                    sums[code * known + prefix] = sums[prefix] + penalty;
                }
            }
        }
        byte[] table = new byte[sums.length];
        for (int word = 0; word < table.length; word++) {
            table[word] = (byte) (Math.min(sums[word], PROHIBITIVE) / divisor);
        }
        return table;
    }
}
