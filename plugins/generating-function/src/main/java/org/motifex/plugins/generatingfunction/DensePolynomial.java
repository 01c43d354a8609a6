package org.motifex.plugins.generatingfunction;

/** A polynomial as an array indexed by degree, for when many degrees can be reached. Multiplies in place. */
final class DensePolynomial implements Polynomial {

    private final int depth;
    private Coefficients coefficients;
    private Coefficients spare;
    private int size;

    DensePolynomial(SparsePolynomial sparse, int depth) {
        this.depth = depth;
        coefficients = sparse.coefficients().zeros(depth + 1);
        spare = coefficients.zeros(depth + 1);
        size = sparse.degree(sparse.size() - 1) + 1;
        sparse.addTo(coefficients);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int[] degreesOf(int[] terms) {
        return terms;
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public Polynomial times(Factor factor) {
        int terms = factor.sizeUpTo(depth);
        Coefficients product = spare;
        product.clear(size);
        for (int term = 0; term < terms; term++) {
            int shift = factor.degree(term);
            product.addShifted(shift, coefficients, Math.min(size, depth + 1 - shift), factor.chance(term));
        }
        size = Math.min(depth + 1, size + factor.degree(terms - 1));
        spare = coefficients;
        coefficients = product;
        return this;
    }
}
