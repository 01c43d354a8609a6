package org.motifex.plugins.automaton;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/**
 * The mean number of hits at every length: a table up to the length from which each further letter adds the same, and a
 * straight line beyond it. Immutable.
 */
final class HitCurve implements LongToDoubleFunction {
    /** Growth is measured over so many letters, a multiple of the short periods such as that of codons. */
    private static final int PERIOD = 12;

    /** A relative difference that rounding alone can make. */
    private static final double ROUNDING = 1e-13;

    /** The table of an expression of unbounded length is given up at this length. */
    private static final int MAX_UNSETTLED = 1 << 14;

    private final double[] means;
    private final double perPeriod;

    private HitCurve(double[] means) {
        this.means = means;
        double last = means[means.length - 1];
        double growth = last - means[means.length - 1 - PERIOD];
        perPeriod = growth > ROUNDING * last ? growth : 0;
    }

    /**
     * Steps along a chain until its mean grows evenly.
     *
     * @param evenFrom a length from which it is known to do so
     * @throws TooLargeException if that takes more multiplications than are allowed
     */
    static HitCurve of(HitChain chain, long evenFrom, double multiplications) {
        double steps = Math.min(multiplications / chain.edges(), evenFrom < 1 << 20 ? 1 << 21 : MAX_UNSETTLED);
        double[] column = chain.reported();
        double[] before = column;
        double[] means = new double[16 * PERIOD];
        for (int length = 1; length <= steps; length++) {
            column = chain.times(column);
            means = length < means.length ? means : Arrays.copyOf(means, 2 * length);
            means[length] = chain.mean(column);
            if (length % PERIOD == 0) {
                if (length >= evenFrom + PERIOD || growsEvenly(chain, before, column, means[length] / length)) {
                    return new HitCurve(Arrays.copyOf(means, length + 1));
                }
                before = column;
            }
        }
        throw new TooLargeException();
    }

    /**
     * Whether the states after the mark have settled, and those before it have all gained the same. Every later gain is
     * an average of those, so it is the same again.
     */
    private static boolean growsEvenly(HitChain chain, double[] before, double[] now, double perLetter) {
        double gain = now[0] - before[0];
        for (int state = 0; state < now.length; state++) {
            double excess = now[state] - before[state] - (chain.isMarked(state) ? 0 : gain);
            if (Math.abs(excess) > ROUNDING * Math.max(now[state], perLetter)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double applyAsDouble(long length) {
        long periods = length < means.length ? 0 : (length - means.length) / PERIOD + 1;
        return means[(int) (length - periods * PERIOD)] + perPeriod * (double) periods;
    }
}
