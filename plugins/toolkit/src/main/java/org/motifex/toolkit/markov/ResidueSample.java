package org.motifex.toolkit.markov;

import java.util.Arrays;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.toolkit.SplitMix;

/**
 * Pieces from all over a stream of records of unknown length: all of a short stream, and 256 to 512 pieces of a long
 * one. When the sample is full, every other piece is dropped and the gaps between new ones are doubled. The gaps are
 * random, so that no period in the input is favoured, and seeded, so that the same records give the same sample.
 */
public final class ResidueSample {
    private static final int PIECE = 256;
    private static final int PIECES = 512;

    private final Alphabet alphabet;
    private final byte[] kept = new byte[PIECE * PIECES];
    private final SplitMix random = new SplitMix(1);
    private int size;
    private long records;

    /** The mean distance between the starts of pieces. */
    private long stride = PIECE;

    /** The residues to pass over before the next piece. */
    private long gap;

    public ResidueSample(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /** A sink that samples the records on their way to another. */
    public RecordSink before(RecordSink next) {
        byte[] separator = {(byte) alphabet.separator()};
        return new RecordSink() {
            @Override
            public void begin(SequenceRecord record) {
                next.begin(record);
            }

            @Override
            public void codes(byte[] codes, int count) {
                add(codes, count);
                next.codes(codes, count);
            }

            @Override
            public void end() {
                records++;
                add(separator, 1);
                next.end();
            }
        };
    }

    private void add(byte[] codes, int count) {
        int from = 0;
        while (gap < count - from) {
            from += (int) gap;
            gap = 0;
            int taken = Math.min(count - from, PIECE - 1 - size % PIECE);
            System.arraycopy(codes, from, kept, size, taken);
            from += taken;
            size += taken;
            if (size % PIECE == PIECE - 1) {
                endPiece();
            }
        }
        gap -= count - from;
    }

    private void endPiece() {
        kept[size++] = (byte) alphabet.separator();
        if (size == kept.length) {
            for (int piece = 0; piece < PIECES / 2; piece++) {
                int survivor = 2 * piece + (int) (random.nextLong() & 1);
                System.arraycopy(kept, survivor * PIECE, kept, piece * PIECE, PIECE);
            }
            size /= 2;
            stride *= 2;
        }
        gap = (long) (2 * random.nextDouble() * (double) (stride - PIECE));
    }

    /** The number of records in the whole stream. */
    public long records() {
        return records;
    }

    /** The sampled codes, with a separator after each piece and each record. */
    public byte[] codes() {
        return Arrays.copyOf(kept, size);
    }
}
