package org.motifex.plugins.words;

import java.util.List;
import org.motifex.toolkit.ReducedAlphabet;

/**
 * What counts as an occurrence.
 *
 * @param eitherStrand whether the other strand of a line counts too
 */
record Rules(ReducedAlphabet spelling, Neighbourhood neighbourhood, boolean eitherStrand) {

    /** The number of residues in an exact occurrence. */
    int residues() {
        return neighbourhood.width() + spelling.span() - 1;
    }

    /** The symbols of a line, and then those of its other strand if that counts. */
    List<byte[]> readings(Line line) {
        byte[] own = spelling.spell(line.residues());
        return eitherStrand ? List.of(own, spelling.spell(spelling.reverseComplement(line.residues()))) : List.of(own);
    }

    /** Receives the symbols {@code text[from, to)}, which are those from index {@code start} on of the line itself. */
    @FunctionalInterface
    interface Stretches {
        void accept(byte[] text, int from, int to, int start, boolean mirrored);
    }

    /**
     * Visits, in the order of their ends, the stretches without blanks that are as long as a neighbour may be and whose
     * residues lie from index {@code begin} up to {@code end}.
     */
    void forEachStretch(List<byte[]> readings, int begin, int end, Stretches visitor) {
        byte[] own = readings.get(0);
        int clear = Math.max(0, begin);
        int last = Math.min(own.length, end - spelling.span() + 1);
        for (int to = clear + 1; to <= last; to++) {
            if (own[to - 1] == ReducedAlphabet.BLANK) {
                clear = to;
            }
            for (int from = Math.max(clear, to - neighbourhood.longest());
                    from <= to - neighbourhood.shortest();
                    from++) {
                visitor.accept(own, from, to, from, false);
                if (eitherStrand) {
                    visitor.accept(readings.get(1), own.length - to, own.length - from, from, true);
                }
            }
        }
    }
}
