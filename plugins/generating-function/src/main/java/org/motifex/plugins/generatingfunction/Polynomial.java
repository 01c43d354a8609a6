package org.motifex.plugins.generatingfunction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The terms of a running product up to some degree, the depth, in rising order of degree. Multiplying is Staden's
 * algorithm A, less the terms beyond the depth.
 */
sealed interface Polynomial permits SparsePolynomial, DensePolynomial {

    /** The number of terms held, some of which may be 0. Multiplying never lowers it. */
    int size();

    /** The degrees of some terms. */
    int[] degreesOf(int[] terms);

    /** The coefficients, indexed by term. */
    Coefficients coefficients();

    /** The product with a factor, in time proportional to the sizes of both. This polynomial is used up. */
    Polynomial times(Factor factor);

    /**
     * Multiplies all factors, as Staden's algorithm B does.
     *
     * @return the terms up to {@code depth}, or nothing if they would pass the limit
     */
    static Optional<Polynomial> product(List<Factor> factors, int depth, WorkLimit limit) {
        // Factors with a wide gap add the fewest terms within the depth. Taken first, they keep the product short.
        List<Factor> ordered = new ArrayList<>(factors);
        ordered.sort(Comparator.comparingInt(Factor::gap).reversed());
        long passesLeft = 0;
        for (Factor factor : ordered) {
            passesLeft += factor.sizeUpTo(depth);
        }
        Coefficients one = Coefficients.one(factors);
        Polynomial product = new SparsePolynomial(new int[] {0}, one, 1, depth, limit.terms());
        long additionsLeft = limit.additions() / one.cost();
        for (Factor factor : ordered) {
            // The product never shrinks, so a hopeless job shows itself long before the limit is spent.
            if (passesLeft * product.size() > additionsLeft) {
                return Optional.empty();
            }
            int passes = factor.sizeUpTo(depth);
            passesLeft -= passes;
            additionsLeft -= (long) passes * product.size();
            product = product.times(factor);
            if (product.size() > limit.terms()) {
                return Optional.empty();
            }
        }
        return Optional.of(product);
    }
}
