package org.motifex.plugins.dinucleotide;

import java.util.Arrays;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.model.Score;

/**
 * A model's weights as losses against its best window. The base at one position, the anchor, loses what the best window
 * with that base does. Reading outwards from there, each further base loses what it takes from the best score that is
 * still possible. No loss is negative, and those of a window add up to the best score less its own.
 */
final class Deficits {

    static final int BASES = 4;

    /** The loss of what no window with a score holds. It is above any budget, and sums of it do not overflow. */
    static final long NEVER = 1L << 40;

    private final long best;
    private final long[] anchored = new long[BASES];
    private final long[][] pairs;

    /** Takes time linear in the width. */
    Deficits(Dinucleotides model, int anchor) {
        pairs = new long[model.width() - 1][BASES * BASES];
        long[] left = new long[BASES];
        for (int position = 0; position < anchor; position++) {
            left = extend(model, position, left, false);
        }
        long[] right = new long[BASES];
        for (int position = pairs.length - 1; position >= anchor; position--) {
            right = extend(model, position, right, true);
        }
        for (int base = 0; base < BASES; base++) {
            anchored[base] = left[base] + right[base];
        }
        best = Arrays.stream(anchored).max().orElseThrow();
        Arrays.setAll(anchored, base -> loss(best, anchored[base]));
    }

    /** From the best remaining score for each outer base of a pair to that for each inner one. */
    private long[] extend(Dinucleotides model, int position, long[] outer, boolean innerIsFirst) {
        long[] inner = new long[BASES];
        Arrays.fill(inner, -NEVER);
        long[] row = pairs[position];
        for (int pair = 0; pair < row.length; pair++) {
            int weight = model.weight(position, pair / BASES, pair % BASES);
            int near = innerIsFirst ? pair / BASES : pair % BASES;
            row[pair] =
                    weight == Columns.FORBIDDEN ? -NEVER : weight + outer[innerIsFirst ? pair % BASES : pair / BASES];
            inner[near] = Math.max(inner[near], row[pair]);
        }
        Arrays.setAll(row, pair -> loss(inner[innerIsFirst ? pair / BASES : pair % BASES], row[pair]));
        return inner;
    }

    private static long loss(long best, long score) {
        return score < -Score.LIMIT ? NEVER : best - score;
    }

    /** The best score; below any cut-off if no window has a score. */
    long best() {
        return best;
    }

    int rows() {
        return pairs.length;
    }

    long ofAnchor(int base) {
        return anchored[base];
    }

    /** The loss of the pair, numbered from AA to TT, at a position and the next. */
    long ofPair(int position, int pair) {
        return pairs[position][pair];
    }

    /** A loss that no window with a score exceeds. */
    long span() {
        long span = largest(anchored);
        for (long[] row : pairs) {
            span += largest(row);
        }
        return Math.min(span, best + Score.LIMIT);
    }

    private static long largest(long[] losses) {
        long largest = 0;
        for (long loss : losses) {
            largest = Math.max(largest, loss == NEVER ? 0 : loss);
        }
        return largest;
    }
}
