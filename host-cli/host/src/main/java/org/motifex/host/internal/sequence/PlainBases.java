package org.motifex.host.internal.sequence;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Encodes runs of A, C, G and T eight at a time. One thread reads a genome, so this sets the pace of a light scan. */
final class PlainBases {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH = 0x0101010101010101L;

    /** The bits of each byte that tell a base from another character: not bits 1 and 2, which tell the bases apart. */
    private final long compared;

    /** The length of the last whole line, which the next is likely to have too. */
    private int width;

    PlainBases(boolean takesLowerCase) {
        compared = (takesLowerCase ? 0xD9 : 0xF9) * EACH;
    }

    /**
     * Encodes text that holds only bases and line ends, in a loop with no branch, and returns the number of bases.
     *
     * @param codes room for the text and eight more
     * @return -1 if the text holds anything else, and sometimes if its lines differ in length
     */
    int encodeLines(byte[] text, int from, int to, byte[] codes) {
        int count = 0;
        for (int start = from; start < to; ) {
            int end = start + width; // a guess, but not for the first line, in which the text may begin anywhere
            if (start == from || width >= to - start || !isLineEnd(text[end])) {
                end = lettersEnd(text, start, to);
                if (end < to && !isLineEnd(text[end])) {
                    return -1;
                }
                width = start > from && end < to ? end - start : width;
            }
            System.arraycopy(text, start, codes, count, end - start);
            count += end - start;
            start = end + 1 < to && text[end + 1] == '\n' ? end + 2 : end + 1;
        }
        return encodeInPlace(codes, count) ? count : -1;
    }

    private static boolean isLineEnd(byte character) {
        return character == '\n' || character == '\r';
    }

    private static int lettersEnd(byte[] text, int from, int to) {
        int end = from;
        while (end <= to - Long.BYTES && (~(long) WORDS.get(text, end) & '@' * EACH) == 0) {
            end += Long.BYTES;
        }
        while (end < to && text[end] >= '@') {
            end++;
        }
        return end;
    }

    private boolean encodeInPlace(byte[] letters, int count) {
        WORDS.set(letters, count, 'A' * EACH);
        long wrong = 0;
        for (int i = 0; i < count; i += Long.BYTES) {
            long eight = (long) WORDS.get(letters, i);
            WORDS.set(letters, i, codes(eight));
            wrong |= differences(eight);
        }
        return (wrong & compared) == 0;
    }

    /**
     * Encodes from the start of some text to its first other character, or to its last few, and returns how many
     * letters that was. Up to eight codes after those are overwritten, but never more than there are characters.
     */
    int encode(byte[] text, int from, int to, byte[] codes, int at) {
        int done = 0;
        for (int last = to - from - Long.BYTES; done <= last; done += Long.BYTES) {
            long letters = (long) WORDS.get(text, from + done);
            WORDS.set(codes, at + done, codes(letters));
            long wrong = differences(letters) & compared;
            if (wrong != 0) {
                return done + (Long.numberOfTrailingZeros(wrong) >>> 3);
            }
        }
        return done;
    }

    /** In ASCII, bits 1 to 3 of the four bases give their codes. */
    private static long codes(long letters) {
        return (letters >>> 1 ^ letters >>> 2) & 3 * EACH;
    }

    /** Bits 1 and 2 apart, C and G equal A. T, which alone has bit 2 without bit 1, equals P. */
    private static long differences(long letters) {
        return letters ^ ('A' * EACH + ('P' - 'A') * (letters >>> 2 & ~(letters >>> 1) & EACH));
    }
}
