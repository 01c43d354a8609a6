package org.motifex.api.sequence;

import org.motifex.api.InputException;

/** Takes records from a {@link SequenceFormat}, piece by piece. A record ends where the next begins. */
public interface SequenceSink {

    /** Begins a record. An empty name is replaced by one made from the record's number. */
    void begin(String name);

    /** Says that the current record is a circle. A format calls this after {@link #begin} and before any residues. */
    default void circular() {}

    /**
     * Says that the current record is only a region of the sequence whose name it has. A format calls this after
     * {@link #begin} and before any residues.
     *
     * @param start 0-based
     * @param end exclusive
     * @param strand the strand of that sequence along which the record reads
     */
    default void region(long start, long end, Strand strand) {}

    /**
     * Adds text to the current record. The sink encodes the letters, passes over blanks, digits, line ends and
     * alignment gaps, and rejects anything else. The text may hold many lines or part of one.
     *
     * @param line the 1-based line on which {@code text[from]} stands, for messages
     * @throws InputException if a character is no letter of the run's alphabet
     */
    void residues(byte[] text, int from, int to, long line);
}
