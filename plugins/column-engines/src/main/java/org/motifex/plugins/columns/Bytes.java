package org.motifex.plugins.columns;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes at a time. */
final class Bytes {
    /** A 1 in each byte. */
    static final long EACH = 0x0101010101010101L;

    /** The top bit of each byte. */
    static final long TOP_BITS = EACH << 7;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Bytes() {}

    /** The eight bytes from an index on, the first lowest. */
    static long eightAt(byte[] bytes, int index) {
        return (long) WORDS.get(bytes, index);
    }

    /** The top bit of each byte that is at least some number from 1 to 128. */
    static long atLeast(long bytes, int least) {
        return (bytes | ((bytes & ~TOP_BITS) + (0x80 - least) * EACH)) & TOP_BITS;
    }

    /** A bit for each byte whose top bit is clear, given nothing but top bits. */
    static int gatherClear(long topBits) {
        return (int) (((topBits ^ TOP_BITS) * 0x0002040810204081L) >>> 56);
    }
}
