package org.motifex.plugins.automaton;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * The mean number of hits by repeated squaring, for a small chain that is slow to settle: one that waits for a rare
 * word, say. The squares are kept, so a length costs one product with a column for each of its binary ones.
 */
final class HitSquares implements LongToDoubleFunction {
    /** The squarings that the longest chromosomes need. */
    private static final int SQUARINGS = 32;

    private final HitChain chain;
    private final List<double[][]> squares = new ArrayList<>();

    /** Throws {@link TooLargeException} if the squares would take more multiplications than are allowed. */
    HitSquares(HitChain chain, double multiplications) {
        if (Math.pow(chain.size(), 3) * SQUARINGS > multiplications) {
            throw new TooLargeException();
        }
        this.chain = chain;
        squares.add(chain.matrix());
    }

    @Override
    public double applyAsDouble(long length) {
        double[] column = chain.reported();
        for (long rest = length; rest != 0; rest &= rest - 1) {
            double[][] power = square(Long.numberOfTrailingZeros(rest));
            double[] product = new double[column.length];
            for (int state = 0; state < column.length; state++) {
                for (int target = 0; target < column.length; target++) {
                    product[state] += power[state][target] * column[target];
                }
            }
            column = product;
        }
        return chain.mean(column);
    }

    /** Q to the power 2^times. */
    private synchronized double[][] square(int times) {
        while (squares.size() <= times) {
            double[][] last = squares.get(squares.size() - 1);
            double[][] next = new double[last.length][];
            for (int state = 0; state < last.length; state++) {
                next[state] = rowOfSquare(last, state);
            }
            squares.add(next);
        }
        return squares.get(times);
    }

    /** Chances on the row's own side of the mark are scaled to a sum of 1, or squaring would double their error. */
    private double[] rowOfSquare(double[][] matrix, int state) {
        double[] row = new double[matrix.length];
        for (int via = 0; via < row.length; via++) {
            double chance = matrix[state][via];
            for (int target = 0; chance > 0 && target < row.length; target++) {
                row[target] += chance * matrix[via][target];
            }
        }
        boolean marked = chain.isMarked(state);
        double total = 0;
        for (int target = 0; target < row.length; target++) {
            total += chain.isMarked(target) == marked ? row[target] : 0;
        }
        for (int target = 0; target < row.length; target++) {
            row[target] /= chain.isMarked(target) == marked ? total : 1;
        }
        return row;
    }
}
