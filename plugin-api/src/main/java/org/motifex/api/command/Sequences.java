package org.motifex.api.command;

import org.motifex.api.sequence.Alphabet;

/** Records that can be streamed: files, pipes or BioJava sequences, taken as the run's options say. */
public interface Sequences {
    /** The alphabet that the first residues are most likely in. */
    Alphabet likelyAlphabet();

    /** A rough guess at the number of residues. */
    long expectedResidues();

    /** Makes sure that the records can be read more than once, by copying any pipe to a scratch file. */
    Sequences rereadable();

    /**
     * Encodes every record for the sink.
     *
     * @return the number of residues
     * @throws org.motifex.api.InputException if a record is broken or of another alphabet
     */
    long stream(Alphabet alphabet, RecordSink sink);
}
