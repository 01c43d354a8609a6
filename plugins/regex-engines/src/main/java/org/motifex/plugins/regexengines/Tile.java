package org.motifex.plugins.regexengines;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.motifex.api.sequence.Chunk;

/** Some starts and their surroundings as one bitmap for each code, in which bit i is the residue at origin + i. */
final class Tile {
    private static final long ONES = 0x0101010101010101L;

    private final Chunk chunk;
    private final int origin;
    private final int words;
    private final long[][] bitmaps;
    private final int present;
    private final int[] borders;
    private final long[] union;
    private final long[] survivors;

    /** Covers the chunk's range and {@code margin} residues on each side. */
    Tile(Chunk chunk, int margin) {
        this.chunk = chunk;
        origin = Math.max(chunk.begin(), chunk.from() - margin);
        words = (chunk.to() - origin + margin) / Long.SIZE + 1;
        bitmaps = new long[chunk.alphabet().codeCount()][words + 2];
        union = new long[words + 2];
        survivors = new long[words];
        present = transpose((int) Math.min(chunk.end(), (long) chunk.to() + margin));
        IntList found = new IntList();
        found.add(chunk.begin() - 1);
        BitSet separators = BitSet.valueOf(bitmaps[chunk.alphabet().separator()]);
        for (int bit = separators.nextSetBit(0); bit >= 0; bit = separators.nextSetBit(bit + 1)) {
            found.add(origin + bit);
        }
        found.add(chunk.end());
        borders = found.toArray();
    }

    /** Fills the bitmaps, and returns a set that holds all the codes met. */
    private int transpose(int end) {
        ByteBuffer codes = ByteBuffer.wrap(chunk.codes()).order(ByteOrder.LITTLE_ENDIAN);
        boolean bases = chunk.alphabet().isNucleotide();
        int seen = 0;
        for (int word = 0; word * Long.SIZE < end - origin; word++) {
            int count = Math.min(Long.SIZE, end - origin - word * Long.SIZE);
            seen |= bases && count == Long.SIZE && transposeBases(codes, word) ? 0b1111 : transposeAny(word, count);
        }
        return seen;
    }

    /** Fills one word of the bitmaps from eight residues at a time, unless one of them is not a definite base. */
    private boolean transposeBases(ByteBuffer codes, int word) {
        long all = 0;
        long low = 0;
        long high = 0;
        for (int bit = 0; bit < Long.SIZE; bit += Long.BYTES) {
            long eight = codes.getLong(origin + word * Long.SIZE + bit);
            all |= eight;
            low |= lowestBits(eight) << bit;
            high |= lowestBits(eight >>> 1) << bit;
        }
        if ((all & ~(3 * ONES)) != 0) {
            return false;
        }
        bitmaps[0][word] = ~high & ~low;
        bitmaps[1][word] = ~high & low;
        bitmaps[2][word] = high & ~low;
        bitmaps[3][word] = high & low;
        return true;
    }

    /** The lowest bit of each byte. The product moves that of byte i to bit 56 + i. */
    private static long lowestBits(long bytes) {
        return ((bytes & ONES) * 0x0102040810204080L) >>> 56;
    }

    private int transposeAny(int word, int count) {
        byte[] codes = chunk.codes();
        int first = origin + word * Long.SIZE;
        int seen = 0;
        for (int bit = 0; bit < count; bit++) {
            int code = codes[first + bit];
            bitmaps[code][word] |= 1L << bit;
            seen |= 1 << code;
        }
        return seen;
    }

    Chunk chunk() {
        return chunk;
    }

    int origin() {
        return origin;
    }

    /** The record that holds a position, as far as the margin can tell. It is empty at a separator. */
    Step.Text recordAt(int position) {
        int found = Arrays.binarySearch(borders, position);
        return found >= 0
                ? new Step.Text(chunk.codes(), position, position)
                : new Step.Text(chunk.codes(), borders[-found - 2] + 1, borders[-found - 1]);
    }

    /** The bitmap of the places from which every probe finds its letters. The next call overwrites it. */
    long[] passing(List<Probe> probes) {
        Arrays.fill(survivors, -1L);
        for (Probe probe : probes) {
            int skipped = probe.offset() / Long.SIZE;
            intersect(survivors, bitmap(probe.codes() & present), skipped, probe.offset() % Long.SIZE, words - skipped);
            Arrays.fill(survivors, words - skipped, words, 0);
        }
        return survivors;
    }

    private long[] bitmap(int codes) {
        if (Integer.bitCount(codes) == 1) {
            return bitmaps[Integer.numberOfTrailingZeros(codes)];
        }
        Arrays.fill(union, 0);
        for (int rest = codes; rest != 0; rest &= rest - 1) {
            unite(union, bitmaps[Integer.numberOfTrailingZeros(rest)]);
        }
        return union;
    }

    private static void unite(long[] target, long[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] |= source[i];
        }
    }

    private static void intersect(long[] target, long[] source, int skipped, int shift, int count) {
        for (int i = 0; i < count; i++) {
            // Two shifts, because Java takes a shift by 64 for none.
            target[i] &= source[i + skipped] >>> shift | source[i + skipped + 1] << 1 << (Long.SIZE - 1 - shift);
        }
    }
}
