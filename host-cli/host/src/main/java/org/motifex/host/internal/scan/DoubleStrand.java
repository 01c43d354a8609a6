package org.motifex.host.internal.scan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motifex.api.sequence.Alphabet;

/**
 * A block on both strands. The reverse complement is made if it is asked for, by the one thread that scans the block.
 */
final class DoubleStrand {
    private final Alphabet alphabet;
    private final Block block;
    private byte @Nullable [] reverse;

    DoubleStrand(Alphabet alphabet, Block block) {
        this.alphabet = alphabet;
        this.block = block;
    }

    Alphabet alphabet() {
        return alphabet;
    }

    List<Block.Segment> segments() {
        return block.segments();
    }

    int segmentAt(int position) {
        return block.segmentAt(position);
    }

    int end() {
        return block.end();
    }

    byte[] forward() {
        return block.codes();
    }

    /** The reverse complement, in which index i holds what pairs with forward index {@code end() - 1 - i}. */
    byte[] reverse() {
        if (reverse == null) {
            reverse = alphabet.reverseComplement(block.codes(), 0, end());
        }
        return reverse;
    }
}
