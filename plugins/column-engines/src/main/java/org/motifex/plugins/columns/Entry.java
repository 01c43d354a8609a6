package org.motifex.plugins.columns;

/**
 * What the seed index says of one key and one seed, in an {@code int}. It holds all that a check needs, so most
 * candidates are dropped with no other look-up of their seed.
 */
final class Entry {
    private static final int SKIP_PLACE = 1;
    private static final int UNSPENT_PLACE = 5;
    private static final int SEED_PLACE = 13;

    /** The most seeds that entries can tell apart. */
    static final int MAX_SEEDS = 1 << (Integer.SIZE - SEED_PLACE);

    private Entry() {}

    static int of(int seed, int skip, int unspent, int more) {
        return (seed << SEED_PLACE) | (unspent << UNSPENT_PLACE) | (skip << SKIP_PLACE) | more;
    }

    static int seed(int entry) {
        return entry >>> SEED_PLACE;
    }

    /** What the key leaves of {@link Seed#BUDGET}. */
    static int unspent(int entry) {
        return (entry >>> UNSPENT_PLACE) & 0xFF;
    }

    /** The seed's {@link SeedChecks#skip}, at two bits a base. */
    static int skippedBits(int entry) {
        return entry & (0xF << SKIP_PLACE);
    }

    /** 1 if another entry of the same key follows, otherwise 0. */
    static int more(int entry) {
        return entry & 1;
    }
}
