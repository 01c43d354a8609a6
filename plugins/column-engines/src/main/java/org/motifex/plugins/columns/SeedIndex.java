package org.motifex.plugins.columns;

import java.util.List;
import org.motifex.api.search.SearchContext;

/** For every key, an {@link Entry} for each seed that admits it. A key's entries lie side by side. */
final class SeedIndex {
    /** Keys are built in parts that fit the cache, each with its own last letters. Parts share no array element. */
    private static final int PART_KEY_LENGTH = 8;

    private final int suffixLength;
    private final int partSize;
    private final int[] occupied;
    private final int[] firstEntries;
    private final int[] entries;

    /** Builds the index in time proportional to the keys plus the entries. Keys have 3 to 11 letters. */
    SeedIndex(List<Seed> seeds, SeedChecks checks, int keyLength, SearchContext context) {
        suffixLength = Math.max(0, keyLength - PART_KEY_LENGTH);
        firstEntries = new int[1 << (2 * keyLength)];
        occupied = new int[firstEntries.length / Integer.SIZE];
        partSize = firstEntries.length >> (2 * suffixLength);
        List<int[]> parts = context.inParallel(1 << (2 * suffixLength), part -> build(part, seeds, checks));
        int size = 0;
        for (int[] part : parts) {
            size += part.length;
        }
        entries = new int[size];
        for (int part = parts.size() - 1; part >= 0; part--) {
            size -= parts.get(part).length;
            System.arraycopy(parts.get(part), 0, entries, size, parts.get(part).length);
            shift(part * partSize, size);
        }
    }

    /** The entries of one part. Its keys are left pointing at their first entries, counted within the part. */
    private int[] build(int part, List<Seed> seeds, SeedChecks checks) {
        long[] keys = new long[partSize + 1];
        long[] spare = new long[keys.length];
        int[][] listed = new int[seeds.size()][];
        for (int seed = 0; seed < listed.length; seed++) {
            listed[seed] = seeds.get(seed).listKeys(part, suffixLength, keys, spare);
            tally(listed[seed]);
        }
        int[] own = new int[accumulate(part * partSize)];
        for (int seed = 0; seed < listed.length; seed++) {
            prepend(seed, checks.skip(seed), listed[seed], own);
        }
        return own;
    }

    private void tally(int[] keys) {
        for (int listed : keys) {
            firstEntries[key(listed)]++;
        }
    }

    /** Turns the counts of a part's keys into the places past their last entries, and returns their sum. */
    private int accumulate(int firstKey) {
        int end = 0;
        for (int key = firstKey; key < firstKey + partSize; key++) {
            end += firstEntries[key];
            firstEntries[key] = end;
        }
        return end;
    }

    private void prepend(int seed, int skip, int[] keys, int[] own) {
        for (int listed : keys) {
            int key = key(listed);
            own[--firstEntries[key]] = Entry.of(seed, skip, listed >>> Seed.KEY_BITS, inUse(key));
            occupied[key >>> 5] |= 1 << key;
        }
    }

    private void shift(int firstKey, int places) {
        for (int key = firstKey; key < firstKey + partSize; key++) {
            firstEntries[key] += places;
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
