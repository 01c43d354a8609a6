package org.motifex.api.motif;

import org.motifex.api.model.Score;
import org.motifex.api.model.ScoreTable;
import org.motifex.api.sequence.Background;

/** How readily one letter is replaced by another: T in equation 12 of Claverie and Audic 1996. */
@FunctionalInterface
public interface Substitutions {

    /**
     * The relative rate, 0 or more, at which one definite letter becomes another, or stays itself. The rates from one
     * letter are scaled to add up to 1, so they must not all be 0.
     */
    double rate(int from, int to, Background background);

    /**
     * A base becomes another, by a transition twice as readily as by each transversion. An amino acid j becomes i in
     * proportion to f(i) 2^(s(i, j) / 2), where s is BLOSUM62, whose unit is half a bit.
     */
    static Substitutions standard() {
        return (from, to, background) -> {
            if (!background.alphabet().isNucleotide()) {
                double halfBits = Score.toDouble(ScoreTable.blosum62().score(from, to));
                return background.frequency(to) * StrictMath.pow(2, halfBits / 2);
            }
            // In the order ACGT, purines have even codes and pyrimidines odd ones.
            return from == to ? 0 : from % 2 == to % 2 ? 2 : 1;
        };
    }
}
