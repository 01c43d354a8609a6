package org.motifex.plugins.columns;

/**
 * Filters eight starts of a nucleotide profile at once, in the bytes of a {@code long}. The 24 bases that those starts
 * share are six words of four, and a table gives a word's penalty at all eight starts.
 *
 * <p>Each step reads eight bases. They are the last two words of one group of starts, the middle two of the next and
 * the first two of the one after, so three sums are under way at any time.
 */
final class LaneFilter {
    /** The starts in a group. */
    static final int LANES = Long.BYTES;

    /** The columns that the filter is placed on. The lanes at either side miss the last or the first one or two. */
    static final int SPAN = 20;

    private static final int WORDS = 6;
    private static final int WORD_LENGTH = 4;

    /** A row has a word's penalties as each of the six, padded to a cache line. */
    private static final int ROW = 8;

    /** The penalty that rules a start out. One for each word still fits a lane. */
    private static final int CEILING = 42;

    private static final int DIVISOR = Penalties.PROHIBITIVE / CEILING;

    /** The columns that every lane meets. */
    private static final int SHARED = WORDS * WORD_LENGTH - (LANES - 1);

    private final Profile profile;

    /** The column at which the first lane meets the first word. Each further lane meets it one column earlier. */
    private final int firstColumn;

    private final long[] rows = new long[ROW << (2 * WORD_LENGTH)];

    LaneFilter(Penalties penalties) {
        profile = penalties.profile();
        // Those are the middle ones of the strongest stretch.
        int spare = Math.max(0, Math.min(SPAN, profile.width()) - SHARED);
        firstColumn = penalties.strongestStretch(SPAN) + (spare + 1) / 2;
        for (int shift = 1 - LANES; shift <= (WORDS - 1) * WORD_LENGTH; shift++) {
            byte[] table = penalties.wordTable(firstColumn + shift, WORD_LENGTH, 2, DIVISOR);
            for (int word = 0; word < WORDS; word++) {
                int lane = word * WORD_LENGTH - shift;
                if (lane >= 0 && lane < LANES) {
                    fillLane(word, lane, table);
                }
            }
        }
    }

    private void fillLane(int word, int lane, byte[] table) {
        for (int row = 0; row < table.length; row++) {
            rows[row * ROW + word] |= (long) table[row] << (lane * Byte.SIZE);
        }
    }

    Profile profile() {
        return profile;
    }

    /**
     * Lists the groups in which some start from one position up to another may be a hit. A group may reach past either
     * end.
     *
     * @param survivors receives each group, for {@link #firstStart} and {@link #passedLanes}. Groups need not begin at
     *     {@code from}, so there can be one more than the starts would fill.
     * @return how many there are
     */
    int sift(PackedBases bases, int from, int to, int[] survivors) {
        long[] table = rows;
        int lag = firstColumn + 2 * LANES;
        int first = (from + firstColumn) & -LANES;
        long ending = CEILING * Bytes.EACH; // the first two steps end no group
        long middle = ending;
        int count = 0;
        for (int position = first; position < to + lag; position += LANES) {
            int eight = bases.eightAt(position);
            int left = (eight & 0xFF) * ROW;
            int right = (eight >>> Byte.SIZE) * ROW;
            long sums = ending + table[left + 4] + table[right + 5];
            ending = middle + table[left + 2] + table[right + 3];
            middle = table[left] + table[right + 1];
            long failed = Bytes.atLeast(sums, CEILING);
            if (failed != Bytes.TOP_BITS) {
                survivors[count++] = ((position - lag) << Byte.SIZE) | Bytes.gatherClear(failed);
            }
        }
        return count;
    }

    static int firstStart(int group) {
        return group >> Byte.SIZE;
    }

    /** A bit for each start of a group that may be a hit. */
    static int passedLanes(int group) {
        return group & 0xFF;
    }
}
