package org.motifex.toolkit.similarity;

import java.util.List;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.plot.Profile;

/**
 * A query laid along a target, without gaps.
 *
 * @param offset the 0-based column of the target that faces the query's first; negative if the query starts earlier
 * @param strand the strand of the target, whose columns are counted as that strand reads
 */
public record Alignment(int offset, Strand strand) {
    /** The alignment of the highest similarity. */
    public static Alignment best(Profile query, Profile target, List<Strand> strands) {
        return new Aligner(List.of(target), strands, ColumnScore.SIMILARITY)
                .align(query, 1, scores -> {})
                .alignment(0);
    }

    /** The target as it faces the query. */
    public Profile oriented(Profile target) {
        return strand == Strand.REVERSE ? target.reverseComplement() : target;
    }

    /** The number of columns that face each other. */
    public int overlap(Profile query, Profile target) {
        return Math.min(query.width(), target.width() - offset) - Math.max(0, -offset);
    }

    /**
     * The cosine, from -1 to 1, between the profiles' departures from the background, with each column weighted by the
     * size of its departure. Flat columns change nothing wherever they lie, and any other column outside the overlap
     * lowers it. It is 0 if a whole profile is flat.
     */
    public double similarity(Profile query, Profile target) {
        return similarity(new Contrast(query).sharpened(), new Contrast(oriented(target)).sharpened());
    }

    private double similarity(double[][] query, double[][] target) {
        double sum = 0;
        for (int column = Math.max(0, -offset); column < Math.min(query.length, target.length - offset); column++) {
            sum += Contrast.dot(query[column], target[column + offset]);
        }
        // Rounding lets identical profiles reach exactly 1.
        return Math.rint(sum * 1e9) / 1e9;
    }
}
