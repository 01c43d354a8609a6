package org.motifex.host.internal.sequence;

import java.util.Map;
import org.motifex.api.model.Model;

/**
 * What a pass over sequences saw.
 *
 * @param residues all letters, the ambiguous ones included
 * @param gaps alignment gaps, which were passed over and do not count in positions
 * @param runs for each length, the number of unbroken runs of definite letters that have it. Where a policy gives
 *     ambiguous letters a weight, they count as definite.
 * @param joined what to add to {@code runs} when the circles are closed
 * @param rings for each length, the number of circles that nothing breaks
 */
public record Census(
        long records,
        long emptyRecords,
        long residues,
        long gaps,
        Map<Long, Long> runs,
        Map<Long, Long> joined,
        Map<Long, Long> rings) {

    /** A census of linear records. */
    public Census(long records, long emptyRecords, long residues, long gaps, Map<Long, Long> runs) {
        this(records, emptyRecords, residues, gaps, runs, Map.of(), Map.of());
    }

    /** Whether the ends of some record were joined. */
    public boolean hasCircles() {
        return !joined.isEmpty();
    }

    /** The number of letters that are not definite. */
    public long ambiguous() {
        long definite = 0;
        for (Map.Entry<Long, Long> run : runs.entrySet()) {
            definite += run.getKey() * run.getValue();
        }
        return residues - definite;
    }

    /** The number of windows of definite letters, on one strand, in which a model was tried. */
    public long windows(Model model) {
        long windows = windows(model, runs);
        if (hasCircles() && Circles.wraps(model)) {
            windows += windows(model, joined);
            for (Map.Entry<Long, Long> ring : rings.entrySet()) {
                windows += Circles.placements(model, ring.getKey()) * ring.getValue();
            }
        }
        return windows;
    }

    private static long windows(Model model, Map<Long, Long> lengths) {
        long windows = 0;
        for (Map.Entry<Long, Long> run : lengths.entrySet()) {
            windows += model.placements(run.getKey()) * run.getValue();
        }
        return windows;
    }
}
