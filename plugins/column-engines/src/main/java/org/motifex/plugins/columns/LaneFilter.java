package org.motifex.plugins.columns;

import java.util.List;

/**
 * Filters eight starts of a nucleotide profile at once, in the bytes of a {@code long}. The 24 bases that those starts
 * share are six words of four, and a table gives a word's penalty at all eight starts.
 *
 * <p>Each step reads eight bases. They are the last two words of one group of starts, the middle two of the next and
 * the first two of the one after, so three sums are under way at any time. Two profiles, such as the strands of a
 * motif, share the steps.
 */
final class LaneFilter {
    /** The most profiles in a filter. */
    static final int PROFILES = 2;

    /** The starts in a group. */
    static final int LANES = Long.BYTES;

    /** The columns that the filter is placed on. The lanes at either side miss the last or the first one or two. */
    static final int SPAN = 20;

    private static final int WORDS = 6;
    private static final int WORD_LENGTH = 4;

    /** The entries in the table of one word of one profile. */
    private static final int TABLE = 1 << (2 * WORD_LENGTH);

    /** The penalty that rules a start out. */
    private static final int CEILING = 24;

    /** Every sum starts here, so that it sets its lane's top bit at the ceiling. Six ceilings more still fit. */
    private static final long BIAS = (0x80 - CEILING) * Bytes.EACH;

    private static final int DIVISOR = Penalties.PROHIBITIVE / CEILING;

    /** The columns that every lane meets. */
    private static final int SHARED = WORDS * WORD_LENGTH - (LANES - 1);

    /** The steps that a group takes before the one that ends it. */
    private static final int RUN_UP = 2;

    private final List<Penalties> profiles;

    /** For each profile, how far the first start of a group lies before the bases of the step that ends it. */
    private final int[] lags = new int[PROFILES];

    private final long[] tables = new long[PROFILES * WORDS * TABLE];

    /** A filter of one profile or two. */
    LaneFilter(List<Penalties> profiles) {
        this.profiles = List.copyOf(profiles);
        for (int member = 0; member < PROFILES; member++) {
            for (int entry = 0; entry < TABLE; entry++) {
                tables[member * WORDS * TABLE + entry] = member < size() ? BIAS : Bytes.TOP_BITS;
            }
        }
        for (int member = 0; member < size(); member++) {
            fill(member, profiles.get(member));
        }
    }

    private void fill(int member, Penalties penalties) {
        // The first lane meets the first word at this column, and each further lane one column earlier. The columns
        // that all lanes meet are the middle ones of the strongest stretch.
        int spare = Math.max(0, Math.min(SPAN, penalties.profile().width()) - SHARED);
        int firstColumn = penalties.strongestStretch(SPAN) + (spare + 1) / 2;
        lags[member] = firstColumn + RUN_UP * LANES;
        for (int shift = 1 - LANES; shift <= (WORDS - 1) * WORD_LENGTH; shift++) {
            byte[] table = penalties.wordTable(firstColumn + shift, WORD_LENGTH, 2, DIVISOR);
            for (int word = 0; word < WORDS; word++) {
                int lane = word * WORD_LENGTH - shift;
                if (lane >= 0 && lane < LANES) {
                    fillLane((member * WORDS + word) * TABLE, lane, table);
                }
            }
        }
    }

    private void fillLane(int first, int lane, byte[] table) {
        for (int entry = 0; entry < TABLE; entry++) {
            tables[first + entry] += (long) table[entry] << (lane * Byte.SIZE);
        }
    }

    int size() {
        return profiles.size();
    }

    Profile profile(int member) {
        return profiles.get(member).profile();
    }

    /** The step that ends the group of a profile's start. */
    int stepOf(int member, int start) {
        return (start + lags[member]) / LANES;
    }

    /**
     * Lists the steps, from one up to another, that end a group in which some start may be a hit.
     *
     * @param survivors receives each, for {@link #firstStart} and {@link #passedLanes}
     * @return how many there are
     */
    int sift(PackedBases bases, int from, int to, int[] survivors) {
        long[] table = tables;
        long ending = Bytes.TOP_BITS; // the run-up ends no group
        long middle = ending;
        long otherEnding = ending;
        long otherMiddle = ending;
        int count = 0;
        for (int step = from - RUN_UP; step < to; step++) {
            int eight = bases.eight(step);
            int left = eight & 0xFF;
            int right = eight >>> Byte.SIZE;
            long otherSums = otherEnding + table[right + 11 * TABLE] + table[left + 10 * TABLE];
            long sums = ending + table[left + 4 * TABLE] + table[right + 5 * TABLE];
            ending = middle + table[left + 2 * TABLE] + table[right + 3 * TABLE];
            middle = table[left] + table[right + TABLE];
            otherEnding = otherMiddle + table[left + 8 * TABLE] + table[right + 9 * TABLE];
            otherMiddle = table[left + 6 * TABLE] + table[right + 7 * TABLE];
            if ((sums & otherSums & Bytes.TOP_BITS) != Bytes.TOP_BITS) {
                survivors[count++] = step << (PROFILES * LANES)
                        | Bytes.gatherClear(otherSums & Bytes.TOP_BITS) << LANES
                        | Bytes.gatherClear(sums & Bytes.TOP_BITS);
            }
        }
        return count;
    }

    /** The first start of a profile's group. A group may reach past either end of the sequence. */
    int firstStart(int member, int survivor) {
        return (survivor >>> (PROFILES * LANES)) * LANES - lags[member];
    }

    /** A bit for each start of a profile's group that may be a hit. */
    static int passedLanes(int member, int survivor) {
        return (survivor >>> (member * LANES)) & 0xFF;
    }
}
