package org.motifex.host.internal.scan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.run.RunContext;

/** Each motif on each strand, numbered in the order in which hits at one start are written. */
public final class MotifStrands {
    record MotifStrand(Target target, Motif motif, Strand strand) {}

    private final List<Target> targets;
    private final Motif[] motifs;

    /** One or two, so that a number's lowest bit tells them apart. */
    private final Strand[] strands;

    /** For each of those, the letter that it reads where the forward strand has a code. */
    private final byte[][] letters;

    /** For each motif, the distribution whose tails are its p-values, if they are tails. */
    private final @Nullable ScoreDistribution[] distributions;

    MotifStrands(List<Target> targets, List<Strand> strands, Alphabet alphabet) {
        this.targets = targets;
        this.strands = strands.toArray(Strand[]::new);
        letters = new byte[strands.size()][alphabet.codeCount()];
        for (int strand = 0; strand < letters.length; strand++) {
            for (int code = 0; code < alphabet.codeCount(); code++) {
                boolean reverse = strands.get(strand) == Strand.REVERSE;
                letters[strand][code] = (byte) alphabet.letter(reverse ? alphabet.complement(code) : code);
            }
        }
        motifs = new Motif[targets.size()];
        distributions = new ScoreDistribution[motifs.length];
        for (int motif = 0; motif < motifs.length; motif++) {
            motifs[motif] = targets.get(motif).motif();
            distributions[motif] = motifs[motif].model().isScoredByPValue()
                    ? null
                    : targets.get(motif).distribution();
        }
    }

    byte[] letters(int motifStrand) {
        return letters[motifStrand & (strands.length - 1)];
    }

    int count() {
        return motifs.length * strands.length;
    }

    MotifStrand get(int motifStrand) {
        return new MotifStrand(targets.get(motifIndex(motifStrand)), motif(motifStrand), strand(motifStrand));
    }

    int motifIndex(int motifStrand) {
        return motifStrand >> (strands.length - 1);
    }

    Motif motif(int motifStrand) {
        return motifs[motifIndex(motifStrand)];
    }

    Strand strand(int motifStrand) {
        return strands[motifStrand & (strands.length - 1)];
    }

    /**
     * The {@link Target#pValue} of each hit. Finding its place in a distribution and reading the
     * tail there both miss the cache in a large collection, so each step has a short loop in which those misses
     * overlap.
     */
    Probability[] pValues(HitColumns hits) {
        int[] indexes = new int[hits.size()];
        long[] order = new long[hits.size()];
        Arrays.setAll(order, hit -> ((long) hits.motifIndex(hit) << Integer.SIZE) | hit);
        if (motifs.length >= RunContext.LARGE_COLLECTION) {
            Arrays.sort(order); // a distribution that must be recomputed then serves all its hits at once
        }
        for (long next : order) {
            int hit = (int) next;
            ScoreDistribution distribution = distributions[hits.motifIndex(hit)];
            indexes[hit] = distribution == null ? 0 : distribution.indexOf(hits.thousandths(hit));
        }
        Probability[] pValues = new Probability[indexes.length];
        for (int hit = 0; hit < indexes.length; hit++) {
            ScoreDistribution distribution = distributions[hits.motifIndex(hit)];
            pValues[hit] = distribution != null && indexes[hit] < distribution.size()
                    ? distribution.tail(indexes[hit])
                    : targets.get(hits.motifIndex(hit)).pValue(hits.thousandths(hit));
        }
        return pValues;
    }
}
