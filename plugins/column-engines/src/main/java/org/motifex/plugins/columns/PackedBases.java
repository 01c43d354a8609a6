package org.motifex.plugins.columns;

/**
 * A stretch of sequence at two bits a base, the first base lowest. A word of 32 bases starts at every eighth position,
 * so one load and one shift give the next 25 from anywhere. Ambiguous codes, and positions in the margins, read as
 * arbitrary bases: exact scoring rejects those windows later.
 */
final class PackedBases {

    /** The distance between the starts of words. */
    static final int STRIDE = 8;

    /** The positions before the first that may be read. */
    private static final int MARGIN = 2 * STRIDE;

    /** Room for the words that are read past the last base. */
    private static final int TAIL = 128;

    private static final long LOW_BITS = 3 * Bytes.EACH;

    private final long[] words;

    private boolean definite;

    /** Makes room for so many bases. */
    PackedBases(int capacity) {
        words = new long[(MARGIN + capacity + TAIL) / STRIDE];
    }

    /** Packs the codes between two indexes. The first of them gets position 0. */
    void pack(byte[] codes, int from, int to) {
        int whole = (to - from) / STRIDE;
        int first = MARGIN / STRIDE;
        long word = 0;
        long seen = 0;
        for (int i = to - 1; i >= from + whole * STRIDE; i--) {
            word = (word << 2) | (codes[i] & 3);
            seen |= codes[i];
        }
        words[first + whole] = word;
        for (int i = whole - 1; i >= 0; i--) {
            long eightCodes = Bytes.eightAt(codes, from + i * STRIDE);
            seen |= eightCodes;
            word = (word << (2 * STRIDE)) | squeeze(eightCodes);
            words[first + i] = word;
        }
        definite = (seen & ~LOW_BITS) == 0;
        for (int i = first - 1; i >= 0; i--) {
            words[i] = words[i + 1] << (2 * STRIDE);
        }
    }

    /** The low two bits of each of eight bytes, side by side. */
    private static long squeeze(long eightCodes) {
        long bases = eightCodes & LOW_BITS;
        long pairs = (bases | (bases >>> 6)) & 0x000F000F000F000FL;
        return (pairs * 0x0001001001001000L) >>> 48;
    }

    /** At least 25 bases from a position on; 32 if it is a multiple of the stride. */
    long at(int position) {
        return words[(position + MARGIN) >> 3] >>> (2 * (position & (STRIDE - 1)));
    }

    /** The eight bases that follow so many strides. */
    int eight(int strides) {
        return (char) words[strides + MARGIN / STRIDE];
    }

    /** Whether every code last packed was a definite base, so that no window need be searched for others. */
    boolean isDefinite() {
        return definite;
    }
}
