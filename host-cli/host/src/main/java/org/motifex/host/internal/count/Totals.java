package org.motifex.host.internal.count;

import java.util.List;
import java.util.Map;
import org.motifex.api.Probability;
import org.motifex.api.command.ScanTotals;
import org.motifex.api.search.Accuracy;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;

/** What a finished scan read and tested. Motifs are given by their place in the scan. */
public interface Totals extends ScanTotals {
    /** What was read. */
    SequenceCounts counts();

    @Override
    default long records() {
        return counts().records();
    }

    @Override
    default long residues() {
        return counts().residues();
    }

    @Override
    default Probability expected(int motif) {
        return expectedByMotif().get(motif).value();
    }

    @Override
    default Accuracy accuracy(int motif) {
        return switch (expectedByMotif().get(motif).exactness()) {
            case EXACT -> Accuracy.EXACT;
            case UPPER_BOUND -> Accuracy.UPPER_BOUND;
            case INDEPENDENT_WINDOWS, ESTIMATE -> Accuracy.ESTIMATE;
        };
    }

    /** The hits that each motif would have if the definite letters were drawn from the background. */
    List<Marked<Probability>> expectedByMotif();

    @Override
    default Map<Long, Long> plainLengths() {
        return Map.of();
    }

    /** The sum of the expected hits. */
    default Marked<Probability> expectedHits() {
        return expectedByMotif().stream()
                .reduce(
                        new Marked<>(Probability.ZERO, Exactness.EXACT),
                        (one, other) -> new Marked<>(
                                one.value().plus(other.value()), one.exactness().and(other.exactness())));
    }
}
