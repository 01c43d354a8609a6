package org.motifex.plugins.consensus;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.ReducedAlphabet;

/**
 * One sequence as the search reads it: each strand 5' to 3', followed by a break. Ambiguous and masked residues are
 * breaks too, so a word is any stretch without one, on whichever strand it lies.
 */
final class Text {
    private static final byte BREAK = ReducedAlphabet.BLANK;

    private final int index;
    private final Chunk sequence;
    private final int span;
    private final int length;
    private final List<Strand> strands;
    private final byte[] letters;

    Text(int index, Chunk sequence, List<Strand> strands, ReducedAlphabet spelling) {
        this.index = index;
        this.sequence = sequence;
        this.strands = strands;
        span = spelling.span();
        length = Math.max(0, sequence.end() - span + 1);
        letters = new byte[strands.size() * (length + 1)];
        Arrays.fill(letters, BREAK);
        for (int side = 0; side < strands.size(); side++) {
            byte[] symbols = spelling.spell(read(strands.get(side), 0, sequence.end()));
            System.arraycopy(symbols, 0, letters, side * (length + 1), length);
        }
    }

    /** The residues that a word was spelt from. */
    byte[] residues(int offset, int width) {
        int from = position(offset, width);
        return read(strand(offset), from, from + width + span - 1);
    }

    private byte[] read(Strand strand, int from, int to) {
        return strand == Strand.REVERSE
                ? sequence.alphabet().reverseComplement(sequence.codes(), from, to)
                : Arrays.copyOfRange(sequence.codes(), from, to);
    }

    /** Its place in the input. */
    int index() {
        return index;
    }

    /** The number of symbols on a strand. */
    int length() {
        return length;
    }

    /** The symbols themselves, not a copy. */
    byte[] letters() {
        return letters;
    }

    /** The offsets of the words whose leftmost residue on the forward strand is in [from, to), strand by strand. */
    int[] words(int width, int from, int to) {
        IntStream.Builder offsets = IntStream.builder();
        for (int side = 0; side < strands.size(); side++) {
            int run = 0;
            for (int position = from; position < Math.min(length, to + width - 1); position++) {
                run = letters[offset(side, position, 1)] == BREAK ? 0 : run + 1;
                if (run >= width) {
                    offsets.add(offset(side, position - width + 1, width));
                }
            }
        }
        return offsets.build().toArray();
    }

    boolean hasWordAt(int offset, int width) {
        return offset >= 0
                && offset + width <= letters.length
                && IntStream.range(offset, offset + width).allMatch(at -> letters[at] != BREAK);
    }

    Strand strand(int offset) {
        return strands.get(offset / (length + 1));
    }

    /** The 0-based position on the forward strand of a word's leftmost residue. */
    int position(int offset, int width) {
        int along = offset % (length + 1);
        return strand(offset) == Strand.REVERSE ? length - along - width : along;
    }

    /** Hides a word, on every strand, from later searches. */
    void mask(int offset, int width) {
        // The tuples on either side share residues with it.
        int first = Math.max(0, position(offset, width) - span + 1);
        int count = Math.min(length, position(offset, width) + width + span - 1) - first;
        for (int side = 0; side < strands.size(); side++) {
            int from = offset(side, first, count);
            Arrays.fill(letters, from, from + count, BREAK);
        }
    }

    private int offset(int side, int position, int width) {
        return side * (length + 1) + (strands.get(side) == Strand.REVERSE ? length - position - width : position);
    }
}
