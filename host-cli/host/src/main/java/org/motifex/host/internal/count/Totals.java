package org.motifex.host.internal.count;

import java.util.List;
import java.util.Map;
import org.motifex.api.Probability;
import org.motifex.host.internal.run.Exactness;
import org.motifex.host.internal.run.Marked;
import org.motifex.host.internal.sequence.Census;

/** What a finished scan read and tested. Motifs are given by their place in the scan. */
public interface Totals {
    /** What was read. */
    Census census();

    /** The placements, on all strands, at which the motif could have had a hit. */
    long tests(int motif);

    /** The hits that each motif would have if the definite letters were drawn from the background. */
    List<Marked<Probability>> expectedByMotif();

    /** The number of records of each size, if all are known to be lines of definite letters; otherwise nothing. */
    default Map<RecordSize, Long> plainLines() {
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
