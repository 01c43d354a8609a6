package org.motifex.plugins.columns;

import java.util.List;

/**
 * The second filter of the seed kernel. To what a key has spent, it adds the penalties of the strongest 12 columns that
 * flank the seed, from four tables of 3-mers and without a branch. Longer words would save additions, but the tables of
 * a large collection would then not stay in the cache.
 */
final class SeedChecks {
    /** The columns that are checked, and so the most on either side of a key. */
    static final int FLANK = 12;

    private static final int GROUP_LENGTH = 3;
    private static final int GROUP_BITS = 2 * GROUP_LENGTH;
    private static final int TABLE = 1 << GROUP_BITS;
    private static final int BYTES_PER_SEED = FLANK / GROUP_LENGTH * TABLE;
    private static final long ONE_FLANK = (1L << (2 * FLANK)) - 1;

    private final byte[] tables;
    private final int[] skips;

    SeedChecks(List<Seed> seeds) {
        tables = new byte[seeds.size() * BYTES_PER_SEED];
        skips = new int[seeds.size()];
        for (int number = 0; number < skips.length; number++) {
            skips[number] = strongestSkip(seeds.get(number));
            addTables(seeds.get(number), number);
        }
    }

    private static int strongestSkip(Seed seed) {
        int best = 0;
        long bestStrength = -1;
        for (int skip = 0; skip <= FLANK; skip++) {
            long strength = seed.penalties().strength(seed.offset() - FLANK + skip, FLANK - skip)
                    + seed.penalties().strength(seed.offset() + seed.keyLength(), skip);
            if (strength > bestStrength) {
                best = skip;
                bestStrength = strength;
            }
        }
        return best;
    }

    private void addTables(Seed seed, int number) {
        if (seed.penalties().profile().width() <= seed.keyLength()) {
            return;
        }
        int[] columns = new int[GROUP_LENGTH];
        for (int group = 0; group < FLANK / GROUP_LENGTH; group++) {
            for (int letter = 0; letter < GROUP_LENGTH; letter++) {
                int fromKey = skips[number] + group * GROUP_LENGTH + letter - FLANK;
                columns[letter] = seed.offset() + (fromKey < 0 ? fromKey : seed.keyLength() + fromKey);
            }
            byte[] table = seed.penalties().wordTable(columns, 2, 1 << Seed.SHIFT);
            System.arraycopy(table, 0, tables, number * BYTES_PER_SEED + group * TABLE, TABLE);
        }
    }

    /** How many bases of the {@link #flanks} come before those that a seed checks. */
    int skip(int seed) {
        return skips[seed];
    }

    /** The bases before the key at a position, and above them those after it. */
    static long flanks(PackedBases bases, int position, int keyLength) {
        return (bases.at(position - FLANK) & ONE_FLANK) | ((bases.at(position + keyLength) & ONE_FLANK) << (2 * FLANK));
    }

    /** 0 if the window that an {@link Entry} places between some flanks cannot be a hit, otherwise 1. */
    int passes(int entry, long flanks) {
        int word = (int) (flanks >>> Entry.skippedBits(entry));
        int first = Entry.seed(entry) * BYTES_PER_SEED;
        int penalty = penalty(first, word)
                + penalty(first + TABLE, word >>> GROUP_BITS)
                + penalty(first + 2 * TABLE, word >>> (2 * GROUP_BITS))
                + penalty(first + 3 * TABLE, word >>> (3 * GROUP_BITS));
        return ~(Entry.unspent(entry) - penalty) >>> 31;
    }

    private int penalty(int table, int word) {
        return tables[table + (word & (TABLE - 1))] & 0xFF;
    }
}
