package org.motifex.plugins.variants;

import java.util.function.IntFunction;
import org.motifex.api.Probability;
import org.motifex.api.search.ScoreDistribution;

/**
 * A range of a distribution's tails in a fifth of the memory. For each 32 possible scores it has the tail above them as
 * a double, and for each score that can occur, what that adds as a float. That keeps about nine digits.
 */
final class PackedTails implements IntFunction<Probability> {
    private static final int GROUP = Integer.SIZE;
    private static final int MOST_GROUPS = 1 << 16;

    /** Below this, what a score adds could be too small for a float. */
    private static final double LEAST_TAIL = 1e-20;

    private final int lowest;

    /** For each group: a bit for each score that can occur, with the number of all earlier ones; and the tail above. */
    private final long[] groups;

    private final float[] additions;

    private PackedTails(ScoreDistribution distribution, int groupCount) {
        lowest = distribution.score(0);
        groups = new long[2 * groupCount];
        additions = new float[distribution.indexOf(lowest + groupCount * GROUP)];
        for (int group = 0, index = 0; group < groupCount; group++) {
            int next = lowest + (group + 1) * GROUP;
            double above = distribution.atLeast(next).doubleValue();
            groups[2 * group] = (long) index << GROUP;
            groups[2 * group + 1] = Double.doubleToRawLongBits(above);
            for (; index < additions.length && distribution.score(index) < next; index++) {
                groups[2 * group] |= 1L << ((distribution.score(index) - lowest) % GROUP);
                additions[index] = (float) (distribution.tail(index).doubleValue() - above);
            }
        }
    }

    /** The p-values of the scores below a limit. A distribution that does not suit packing is kept as it is. */
    static IntFunction<Probability> of(ScoreDistribution distribution, int limit) {
        long groups = Math.max(0, (long) limit - distribution.score(0)) / GROUP + 1;
        return groups > MOST_GROUPS || distribution.atLeast(limit).isAtMost(LEAST_TAIL)
                ? distribution::pValue
                : new PackedTails(distribution, (int) groups);
    }

    @Override
    public Probability apply(int score) {
        int offset = Math.max(0, score - lowest);
        long group = groups[2 * (offset / GROUP)];
        double above = Double.longBitsToDouble(groups[2 * (offset / GROUP) + 1]);
        int reaching = (int) group & (-1 << (offset % GROUP));
        int index = (int) (group >>> GROUP) + Integer.bitCount((int) group - reaching);
        return Probability.of(reaching == 0 ? above : Math.min(1, above + additions[index]));
    }
}
