package org.motifex.scan.table;

import org.motifex.api.Probability;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Model;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.toolkit.Marked;

/** The chance that a random record like a hit's own has a match as good. It is known once all records are read. */
public interface RecordChances extends AutoCloseable {
    /** The sequences to scan, measured on their way. They may be read on another thread. */
    SequenceSource watch(SequenceSource sequences);

    /** The chance for a hit, which is of no earlier record than the last one asked about. */
    Marked<Probability> of(Hit hit);

    @Override
    void close();

    /** 1 - (1 - p)^n for n tests on each strand (Claverie and Audic 1996, equations 16 and 17). */
    static Probability ifIndependent(Probability chance, Model model, double tests, int strands) {
        // A hit shows that there is a test, even if its model counts none at this length.
        return chance.atLeastOnceIn(Math.max(1, tests) * (model.isPalindrome() ? 1 : strands));
    }
}
