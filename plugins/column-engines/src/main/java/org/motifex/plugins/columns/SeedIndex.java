package org.motifex.plugins.columns;

import java.util.List;
import org.motifex.api.search.SearchContext;

/** For every key, an {@link Entry} for each seed that admits it. A key's entries lie side by side. */
final class SeedIndex {
    /** Keys are built in parts that fit the cache, each with its own last letters. Parts share no array element. */
    private static final int PART_KEY_LENGTH = 8;

    private final int keyLength;
    private final int[] occupied;
    private final int[] firstEntries;
    private final int[] entries;

    /** Builds the index in time proportional to the keys plus the entries. Keys have 3 to 11 letters. */
    SeedIndex(List<Seed> seeds, SeedChecks checks, int keyLength, SearchContext context) {
        this.keyLength = keyLength;
        firstEntries = new int[1 << (2 * keyLength)];
        occupied = new int[firstEntries.length / Integer.SIZE];
        int parts = 1 << (2 * suffixLength());
        List<Integer> sizes = context.inParallel(parts, part -> count(seeds, part));
        int[] bounds = new int[parts + 1];
        for (int part = 0; part < parts; part++) {
            bounds[part + 1] = bounds[part] + sizes.get(part);
        }
        entries = new int[bounds[parts]];
        context.inParallel(parts, part -> fill(seeds, checks, part, bounds[part]));
    }

    private int suffixLength() {
        return Math.max(0, keyLength - PART_KEY_LENGTH);
    }

    private int partSize() {
        return firstEntries.length >> (2 * suffixLength());
    }

    /** Leaves each key's number of entries in {@link #firstEntries} and returns their sum. */
    private int count(List<Seed> seeds, int part) {
        long[] keys = new long[partSize() + 1];
        long[] spare = new long[keys.length];
        int total = 0;
        for (Seed seed : seeds) {
            int count = seed.listKeys(part, suffixLength(), keys, spare);
            tally(keys, count);
            total += count;
        }
        return total;
    }

    private void tally(long[] keys, int count) {
        for (int i = 0; i < count; i++) {
            firstEntries[key(keys[i])]++;
        }
    }

    /** Points each key past its last entry and fills backwards, which leaves it pointing at the first. */
    private int fill(List<Seed> seeds, SeedChecks checks, int part, int firstEntry) {
        int end = accumulate(part * partSize(), (part + 1) * partSize(), firstEntry);
        long[] keys = new long[partSize() + 1];
        long[] spare = new long[keys.length];
        for (int seed = 0; seed < seeds.size(); seed++) {
            prepend(seed, checks.skip(seed), keys, seeds.get(seed).listKeys(part, suffixLength(), keys, spare));
        }
        return end;
    }

    private int accumulate(int fromKey, int toKey, int firstEntry) {
        int end = firstEntry;
        for (int key = fromKey; key < toKey; key++) {
            end += firstEntries[key];
            firstEntries[key] = end;
        }
        return end;
    }

    private void prepend(int seed, int skip, long[] keys, int count) {
        for (int i = 0; i < count; i++) {
            int key = key(keys[i]);
            entries[--firstEntries[key]] = Entry.of(seed, skip, (int) (keys[i] >>> Seed.KEY_BITS), inUse(key));
            occupied[key >>> 5] |= 1 << key;
        }
    }

    /** The key with which some packed bases begin. */
    int key(long bases) {
        return (int) bases & (firstEntries.length - 1);
    }

    /** 1 if the key with which some packed bases begin has entries, otherwise 0. */
    int inUse(int bases) {
        return (occupied[(bases >>> 5) & (occupied.length - 1)] >>> bases) & 1;
    }

    /** The place of the first entry of a key that has some. */
    int firstEntry(int key) {
        return firstEntries[key];
    }

    int entry(int place) {
        return entries[place];
    }
}
