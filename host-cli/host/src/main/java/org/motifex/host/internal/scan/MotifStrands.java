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
    record MotifStrand(Target target, Motif motif, Strand strand) {}

    private final MotifStrand[] motifStrands;

    /** For each motif strand, the distribution whose tails are its p-values, if they are tails. */
    private final @Nullable ScoreDistribution[] distributions;

    MotifStrands(List<Target> targets, List<Strand> strands) {
        motifStrands = new MotifStrand[targets.size() * strands.size()];
        distributions = new ScoreDistribution[motifStrands.length];
        for (int motifStrand = 0; motifStrand < motifStrands.length; motifStrand++) {
            Target target = targets.get(motifStrand / strands.size());
            motifStrands[motifStrand] =
                    new MotifStrand(target, target.motif(), strands.get(motifStrand % strands.size()));
            distributions[motifStrand] = target.motif().model().isScoredByPValue() ? null : target.distribution();
        }
    }

    int count() {
        return motifStrands.length;
    }

    MotifStrand get(int motifStrand) {
        return motifStrands[motifStrand];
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
            ScoreDistribution distribution = distributions[matches.motifStrand(match)];
            pValues[i] = distribution != null && indexes[match] < distribution.size()
                    ? distribution.tail(indexes[match])
                    : motifStrands[matches.motifStrand(match)].target().pValue(matches.score(match));
        }
        return pValues;
    }

    private int[] indexes(Matches matches) {
        int[] indexes = new int[matches.count()];
        for (int match = 0; match < indexes.length; match++) {
            ScoreDistribution distribution = distributions[matches.motifStrand(match)];
            indexes[match] = distribution == null ? 0 : distribution.indexOf(matches.score(match));
        }
        return indexes;
    }
}
