package org.motifex.plugins.build;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.motif.Matrix;
import org.motifex.api.sequence.Alphabet;

/** Makes a matrix read the same on both strands, as for a protein that binds as a dimer. */
final class Symmetry {

    private Symmetry() {}

    /** Counts gain those of the other strand, as in Hertz et al. 1990. Weights are averaged with the other strand's. */
    static Matrix impose(Matrix matrix) {
        Alphabet alphabet = matrix.alphabet();
        if (!alphabet.isNucleotide()) {
            throw new InputException(
                    matrix.origin(),
                    "matrix " + matrix.id() + " is for protein, which has one strand",
                    "leave out --symmetrise");
        }
        int last = matrix.width() - 1;
        double scale = matrix.kind() == Matrix.Kind.COUNTS ? 1 : 0.5;
        double[][] values = new double[matrix.width()][alphabet.size()];
        for (int position = 0; position <= last; position++) {
            double[] own = matrix.column(position);
            double[] opposite = matrix.column(last - position);
            Arrays.setAll(values[position], code -> scale * (own[code] + opposite[alphabet.complement(code)]));
        }
        Matrix symmetric = new Matrix(matrix.id(), matrix.name(), alphabet, matrix.kind(), values, matrix.origin());
        return matrix.wildcardWeights()
                .map(weights -> IntStream.rangeClosed(0, last)
                        .mapToDouble(i -> (weights[i] + weights[last - i]) / 2)
                        .toArray())
                .map(symmetric::withWildcardWeights)
                .orElse(symmetric);
    }
}
