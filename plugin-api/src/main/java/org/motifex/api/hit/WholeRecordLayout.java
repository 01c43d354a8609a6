package org.motifex.api.hit;

import org.motifex.api.Utf8Text;
import org.motifex.api.sequence.Alphabet;

/**
 * A layout that shows every record of the input with its residues, whether it has hits or not. After the {@link
 * #header}, the text of each record is that of {@link #beginRecord}, of {@link #append} for each of its hits, of {@link
 * #appendResidues} and of {@link #endRecord}.
 *
 * <p>The host puts these pieces in order, and may ask for them in another. It holds them in temporary files until the
 * scan is done, so a record need not fit in memory.
 */
public interface WholeRecordLayout extends HitWriter.Layout {

    /** Appends what comes before the hits of a record that has {@code length} residues. */
    void beginRecord(SequenceRecord record, Alphabet alphabet, long length, Utf8Text text);

    /**
     * Appends the next piece of a record's residues. Pieces have any length, and an empty record has none.
     *
     * @param offset how many residues of the record come before these
     * @param letters in upper case, without alignment gaps
     */
    void appendResidues(long offset, String letters, Utf8Text text);

    /** Appends what ends a record that has {@code length} residues. */
    void endRecord(long length, Utf8Text text);
}
