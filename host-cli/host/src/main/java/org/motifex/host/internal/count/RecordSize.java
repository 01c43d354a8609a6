package org.motifex.host.internal.count;

import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.search.ExpectedHits;
import org.motifex.host.internal.sequence.Circles;

/** The length and topology of a record, which settle its tests if all its letters are definite. */
public record RecordSize(long length, boolean circular) implements Comparable<RecordSize> {

    /** Whether the model is searched across this record's origin. */
    public boolean isRoundFor(Model model) {
        return circular && Circles.wraps(model);
    }

    /**
     * The placements on one strand. Each start of a circle has those that are no longer than the circle, which are as
     * many as the last residue of a line adds.
     */
    public double placements(Model model) {
        long line = model.placements(length);
        return isRoundFor(model) ? (double) length * (double) (line - model.placements(length - 1)) : (double) line;
    }

    /** The hits on one strand, by the same reasoning. */
    Probability expected(Model model, ExpectedHits hits) {
        Probability line = hits.in(length);
        if (!isRoundFor(model) || line.isZero()) {
            return line;
        }
        double added = -Math.expm1(hits.in(length - 1).log() - line.log());
        return line.times(Math.max(0, added) * (double) length);
    }

    @Override
    public int compareTo(RecordSize other) {
        return length != other.length ? Long.compare(length, other.length) : Boolean.compare(circular, other.circular);
    }
}
