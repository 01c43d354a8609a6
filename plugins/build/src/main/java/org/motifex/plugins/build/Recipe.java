package org.motifex.plugins.build;

import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/**
 * How a matrix's weights are made: weigh, filter, mask, and then give N its weight.
 *
 * @param minWeight a weight of smaller magnitude becomes 0
 * @param dropNegative whether negative weights become 0
 * @param meanWildcard whether an ambiguous letter scores the mean of its position's weights
 */
record Recipe(Weighting weighting, double minWeight, boolean dropNegative, Mask mask, boolean meanWildcard) {

    /** The matrix of weights, rounded as a scan rounds them. */
    Matrix weigh(Matrix matrix, Background background) {
        mask.checkFits(matrix);
        Columns columns = matrix.weigh(weighting, background);
        Alphabet alphabet = matrix.alphabet();
        double[][] weights = new double[matrix.width()][alphabet.size()];
        double[] wildcard = new double[matrix.width()];
        for (int position = 0; position < weights.length; position++) {
            if (mask.hides(position)) {
                continue;
            }
            double sum = 0;
            double best = Double.NEGATIVE_INFINITY;
            for (int code = 0; code < alphabet.size(); code++) {
                weights[position][code] = filter(columns.weight(position, code));
                sum += weights[position][code];
                best = Math.max(best, weights[position][code]);
            }
            wildcard[position] = meanWildcard
                    ? rounded(sum / alphabet.size())
                    : Math.min(best, filter(columns.weight(position, alphabet.wildcard())));
        }
        Matrix weighed =
                new Matrix(matrix.id(), matrix.name(), alphabet, Matrix.Kind.WEIGHTS, weights, matrix.origin());
        return meanWildcard || matrix.wildcardWeights().isPresent() ? weighed.withWildcardWeights(wildcard) : weighed;
    }

    private double filter(int score) {
        double weight = score == Columns.FORBIDDEN ? Double.NEGATIVE_INFINITY : Score.toDouble(score);
        return Math.abs(weight) < minWeight || (dropNegative && weight < 0) ? 0 : weight;
    }

    private static double rounded(double weight) {
        return Double.isFinite(weight) ? Score.toDouble(Score.of(weight)) : weight;
    }
}
