package org.motifex.toolkit;

import java.util.Arrays;
import org.motifex.api.InputException;
import org.motifex.api.command.RecordSink;
import org.motifex.api.sequence.Alphabet;

/** The codes of a record that can be passed on only when it is complete, as a circle or one to be turned round. */
public final class HeldRecord implements RecordSink {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private byte[] held = new byte[0];
    private int length;

    @Override
    public void codes(byte[] codes, int count) {
        if (length > LARGEST_ARRAY - count) {
            throw new InputException(
                    "a record is too long to hold whole", "split it or, if it is a circle, give --linear");
        }
        if (length + count > held.length) {
            held = Arrays.copyOf(held, (int) Math.min(LARGEST_ARRAY, length + Math.max((long) count, length / 2)));
        }
        System.arraycopy(codes, 0, held, length, count);
        length += count;
    }

    public void reverseComplement(Alphabet alphabet) {
        for (int low = 0; low < (length + 1) / 2; low++) {
            int high = length - 1 - low;
            int code = held[low];
            held[low] = (byte) alphabet.complement(held[high]);
            held[high] = (byte) alphabet.complement(code);
        }
    }

    /** Gives all the codes at once, and is then empty. */
    public void release(RecordSink sink) {
        sink.codes(held, length);
        length = 0;
    }

    /** Gives a copy of the codes, and is then empty. */
    public byte[] take() {
        byte[] codes = Arrays.copyOf(held, length);
        length = 0;
        return codes;
    }
}
