package org.motifex.api.hit;

import java.util.List;
import java.util.Objects;
import org.motifex.api.Probability;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Strand;

/**
 * A match that passed its cut-off.
 *
 * @param sequence the record that it lies in
 * @param start its first residue: 1-based and on the forward strand, as in BioJava
 * @param end its last residue, likewise; past the length of a circular record if it crosses the origin
 * @param strand the strand that it reads along
 * @param motif what matched
 * @param thousandths its {@link Score}, exactly
 * @param pValue the chance of this score or more at one start on one strand; for a pattern, the product of that
 *     chance over its parts
 * @param match its residues along its strand, in upper case
 * @param parts its named parts, in the order of its motif's definition; none for most motifs
 * @param extras its value in each {@link ExtraColumn} of the run; an empty text is a missing value
 */
public record Hit(
        SequenceRecord sequence,
        long start,
        long end,
        Strand strand,
        Motif motif,
        int thousandths,
        Probability pValue,
        String match,
        List<HitPart> parts,
        List<String> extras) {

    /** Copies the lists. */
    public Hit {
        parts = List.copyOf(parts);
        extras = List.copyOf(extras);
    }

    /** The score as a number. */
    public double score() {
        return Score.toDouble(thousandths);
    }

    /** Whether it runs over the end of a circular record, on to position {@code end - circumference}. */
    public boolean crossesOrigin() {
        return sequence.isCircular() && end > sequence.circumference();
    }

    /** The position, counted as {@link #start} is, of the letter at a 0-based index of the {@link #match}. */
    public long position(int index) {
        return strand == Strand.REVERSE ? end - index : start + index;
    }

    /**
     * The part that holds {@code match().substring(from, to)}.
     *
     * @throws IndexOutOfBoundsException if that is empty or does not lie in the match
     */
    public HitPart part(String name, int from, int to) {
        Objects.checkFromToIndex(from, to, match.length());
        long first = position(Objects.checkIndex(from, to));
        long last = position(to - 1);
        return new HitPart(name, Math.min(first, last), Math.max(first, last));
    }
}
