package org.motifex.scan.shard;

import org.motifex.api.Probability;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Model;
import org.motifex.host.internal.sequence.Circles;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.scan.table.RecordChances;
import org.motifex.scan.table.RecordLengths;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;

/**
 * The significance of hits in shards of format 1, which store only the records' lengths. Ambiguous letters then count
 * as tests, and a pattern has only its product.
 */
final class StoredLengths implements RecordChances {
    private final RecordLengths lengths = new RecordLengths();
    private final int strands;

    StoredLengths(int strands) {
        this.strands = strands;
    }

    @Override
    public SequenceSource watch(SequenceSource sequences) {
        return lengths.measuring(sequences);
    }

    @Override
    public Marked<Probability> of(Hit hit) {
        Model model = hit.motif().model();
        long length = lengths.of(hit.sequence());
        long tests = hit.sequence().isCircular() && Circles.wraps(model)
                ? model.placements(model.reach() + length) - model.placements(model.reach())
                : model.placements(length);
        return new Marked<>(
                RecordChances.ifIndependent(hit.pValue(), model, (double) tests, strands),
                model.hasParts() ? Exactness.ESTIMATE : Exactness.INDEPENDENT_WINDOWS);
    }

    @Override
    public void close() {
        lengths.close();
    }
}
