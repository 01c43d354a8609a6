package org.motifex.host.internal.scan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Strand;

/** Each motif on each strand, numbered in the order in which hits at one start are written. */
final class MotifStrands {
    record Lane(Target target, Motif motif, Strand strand) {}

    private final Lane[] lanes;

    /** For each lane, the distribution whose tails are its p-values, if they are tails. */
    private final @Nullable ScoreDistribution[] distributions;

    MotifStrands(List<Target> targets, List<Strand> strands) {
        lanes = new Lane[targets.size() * strands.size()];
        distributions = new ScoreDistribution[lanes.length];
        for (int lane = 0; lane < lanes.length; lane++) {
            Target target = targets.get(lane / strands.size());
            lanes[lane] = new Lane(target, target.motif(), strands.get(lane % strands.size()));
            distributions[lane] = target.motif().model().isScoredByPValue() ? null : target.distribution();
        }
    }

    int count() {
        return lanes.length;
    }

    Lane get(int lane) {
        return lanes[lane];
    }

    /**
     * The {@link Target#pValue} of each match, in the order given. Finding its place in a distribution and reading the
     * tail there both miss the cache in a large collection, so each step has a short loop in which those misses
     * overlap.
     */
    Probability[] pValues(Matches matches, int[] order) {
        int[] indexes = indexes(matches);
        Probability[] pValues = new Probability[order.length];
        for (int i = 0; i < order.length; i++) {
            int match = order[i];
            ScoreDistribution distribution = distributions[matches.lane(match)];
            pValues[i] = distribution != null && indexes[match] < distribution.size()
                    ? distribution.tail(indexes[match])
                    : lanes[matches.lane(match)].target().pValue(matches.score(match));
        }
        return pValues;
    }

    private int[] indexes(Matches matches) {
        int[] indexes = new int[matches.count()];
        for (int match = 0; match < indexes.length; match++) {
            ScoreDistribution distribution = distributions[matches.lane(match)];
            indexes[match] = distribution == null ? 0 : distribution.indexOf(matches.score(match));
        }
        return indexes;
    }
}
