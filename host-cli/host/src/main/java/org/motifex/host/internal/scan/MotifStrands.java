package org.motifex.host.internal.scan;

import org.motifex.api.sequence.Alphabet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Strand;

/** Each motif on each strand, numbered in the order in which hits at one start are written. */
public final class MotifStrands {
    record MotifStrand(Target target, int motifIndex, Motif motif, Strand strand) {}

    private final Alphabet alphabet;
    private final MotifStrand[] motifStrands;

    /** For each motif strand, the distribution whose tails are its p-values, if they are tails. */
    private final @Nullable ScoreDistribution[] distributions;

    MotifStrands(List<Target> targets, List<Strand> strands, Alphabet alphabet) {
        this.alphabet = alphabet;
        motifStrands = new MotifStrand[targets.size() * strands.size()];
        distributions = new ScoreDistribution[motifStrands.length];
        for (int motifStrand = 0; motifStrand < motifStrands.length; motifStrand++) {
            Target target = targets.get(motifStrand / strands.size());
            motifStrands[motifStrand] =
                    new MotifStrand(target, motifStrand / strands.size(), target.motif(), strands.get(motifStrand % strands.size()));
            distributions[motifStrand] = target.motif().model().isScoredByPValue() ? null : target.distribution();
        }
    }

    Alphabet alphabet() {
        return alphabet;
    }

    int count() {
        return motifStrands.length;
    }

    MotifStrand get(int motifStrand) {
        return motifStrands[motifStrand];
    }

    /**
     * The {@link Target#pValue} of each hit. Finding its place in a distribution and reading the
     * tail there both miss the cache in a large collection, so each step has a short loop in which those misses
     * overlap.
     */
    Probability[] pValues(HitColumns hits) {
        int[] indexes = new int[hits.size()];
        for (int hit = 0; hit < indexes.length; hit++) {
            ScoreDistribution distribution = distributions[hits.field(hit, HitColumns.MOTIF_STRAND)];
            indexes[hit] = distribution == null ? 0 : distribution.indexOf(hits.thousandths(hit));
        }
        Probability[] pValues = new Probability[indexes.length];
        for (int hit = 0; hit < indexes.length; hit++) {
            int motifStrand = hits.field(hit, HitColumns.MOTIF_STRAND);
            ScoreDistribution distribution = distributions[motifStrand];
            pValues[hit] = distribution != null && indexes[hit] < distribution.size()
                    ? distribution.tail(indexes[hit])
                    : motifStrands[motifStrand].target().pValue(hits.thousandths(hit));
        }
        return pValues;
    }
}
