package org.motifex.plugins.generatingfunction;

/** A polynomial as a list of its terms, for as long as few degrees can be reached. */
final class SparsePolynomial implements Polynomial {

    /** Merging a term costs about as much as this many additions in an array. */
    private static final int MERGE_COST = 12;

    private static final int EXHAUSTED = Integer.MAX_VALUE;

    private final int[] degrees;
    private final Coefficients coefficients;
    private final int size;
    private final int depth;
    private final int maxTerms;

    /** A polynomial whose products stop, unfinished, as soon as they hold more than {@code maxTerms} terms. */
    SparsePolynomial(int[] degrees, Coefficients coefficients, int size, int depth, int maxTerms) {
        this.degrees = degrees;
        this.coefficients = coefficients;
        this.size = size;
        this.depth = depth;
        this.maxTerms = maxTerms;
    }

    @Override
    public int size() {
        return size;
    }

    int degree(int term) {
        return degrees[term];
    }

    @Override
    public int[] degreesOf(int[] terms) {
        int[] selected = new int[terms.length];
        for (int i = 0; i < terms.length; i++) {
            selected[i] = degrees[terms[i]];
        }
        return selected;
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public Polynomial times(Factor factor) {
        boolean crowded = (long) size * MERGE_COST > depth && depth < maxTerms;
        return crowded ? new DensePolynomial(this, depth).times(factor) : merge(factor);
    }

    /** Adds each term to the coefficient whose index is its degree. */
    void addTo(Coefficients dense) {
        for (int term = 0; term < size; term++) {
            dense.add(degrees[term], coefficients, term, 1);
        }
    }

    /** Merges one shifted copy of this list for each term of the factor. */
    private Polynomial merge(Factor factor) {
        int copies = factor.sizeUpTo(depth);
        int capacity = (int) Math.min((long) size * copies, Math.min(depth, maxTerms) + 1L);
        int[] mergedDegrees = new int[capacity];
        Coefficients merged = coefficients.zeros(capacity);
        int[] cursors = new int[copies];
        int[] heads = new int[copies];
        for (int copy = 0; copy < copies; copy++) {
            heads[copy] = factor.degree(copy);
        }
        int count = 0;
        for (int degree = 0; degree <= depth && count < capacity; count++) {
            mergedDegrees[count] = degree;
            degree = take(degree, factor, cursors, heads, merged, count);
        }
        return new SparsePolynomial(mergedDegrees, merged, count, depth, maxTerms);
    }

    /** Adds up the copies that stand at a degree, moves them on, and returns the next degree. */
    private int take(int degree, Factor factor, int[] cursors, int[] heads, Coefficients merged, int term) {
        int next = EXHAUSTED;
        for (int copy = 0; copy < heads.length; copy++) {
            if (heads[copy] == degree) {
                merged.add(term, coefficients, cursors[copy]++, factor.chance(copy));
                heads[copy] = cursors[copy] < size ? degrees[cursors[copy]] + factor.degree(copy) : EXHAUSTED;
            }
            next = Math.min(next, heads[copy]);
        }
        return next;
    }
}
