package org.motifex.api.command;

import java.util.Map;
import org.motifex.api.Probability;
import org.motifex.api.search.Accuracy;

/** What a finished scan read and tested. Motifs are given by their place in the search. */
public interface ScanTotals {
    /** The number of records. */
    long records();

    /** The number of residues, the ambiguous ones included. */
    long residues();

    /** The placements, on all strands, at which the motif could have had a hit. */
    long tests(int motif);

    /** The hits that it would have if the definite letters were drawn from the background. */
    Probability expected(int motif);

    /** How far that number can be trusted. */
    Accuracy accuracy(int motif);

    /**
     * The number of records of each length, if all are known to be linear and of definite letters; otherwise nothing.
     */
    Map<Long, Long> plainLengths();
}
