package org.motifex.plugins.words;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.ReducedAlphabet;

/**
 * One sequence as it lies under the window: a line of the paper's array.
 *
 * @param sequence its index in the input
 * @param residues its codes, in the direction that it is read
 * @param strand the strand that this direction is
 * @param offset the 0-based column of its first residue
 * @param weight in units of 1 / {@link SequenceWeights#ONE}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or written to
record Line(int sequence, byte[] residues, Strand strand, int offset, long weight) {

    /** The column after the last. */
    int end() {
        return offset + residues.length;
    }

    /** The same sequence read along the other strand. */
    Line flipped(ReducedAlphabet spelling) {
        Strand other = strand == Strand.REVERSE ? Strand.FORWARD : Strand.REVERSE;
        return new Line(sequence, spelling.reverseComplement(residues), other, offset, weight);
    }

    Line at(int column) {
        return new Line(sequence, residues, strand, column, weight);
    }

    /** This line with the residues from one index up to another hidden. */
    Line masked(int from, int to, Alphabet alphabet) {
        byte[] copy = residues.clone();
        Arrays.fill(copy, from, to, (byte) alphabet.wildcard());
        return new Line(sequence, copy, strand, offset, weight);
    }

    /** The number of definite residues in a window. */
    int definite(int start, int window, Alphabet alphabet) {
        return (int) IntStream.range(Math.max(0, start - offset), Math.min(residues.length, start + window - offset))
                .filter(at -> residues[at] < alphabet.size())
                .count();
    }
}
