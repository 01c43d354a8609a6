package org.motifex.plugins.columns;

import java.util.Optional;
import org.motifex.api.model.Columns;
import org.motifex.api.search.Query;

/**
 * A nucleotide query whose score depends only on how many letters differ from one string.
 *
 * @param query its place among the queries
 * @param letters the string, as {@link PackedBases} holds it
 */
record Word(int query, long letters, Shape shape) {

    /** As many bases as {@link PackedBases#at} gives. */
    static final int MAX_WIDTH = 25;

    /**
     * What words must share to be found together.
     *
     * @param compared the low bit of each position that is not N
     * @param loss what a mismatch takes from the best score
     */
    record Shape(int width, long compared, int mismatches, int bestScore, int loss) {}

    /** The query as a word, if it is one and some window of definite letters satisfies it. */
    static Optional<Word> of(int index, Query query) {
        Columns columns = (Columns) query.model();
        if (columns.width() > MAX_WIDTH) {
            return Optional.empty();
        }
        long letters = 0;
        long compared = 0;
        long bestScore = 0;
        long loss = 0;
        for (int column = 0; column < columns.width(); column++) {
            int best = bestBase(columns, column);
            long own = loss(columns, column, best);
            if (own < 0 || (own > 0 && loss > 0 && own != loss)) {
                return Optional.empty();
            }
            loss = Math.max(loss, own);
            letters |= (long) best << (2 * column);
            compared |= (long) Long.signum(own) << (2 * column);
            bestScore += columns.weight(column, best);
        }
        if (loss == 0 || bestScore < query.minScore()) {
            return Optional.empty();
        }
        int mismatches = (int) Math.min(columns.width(), (bestScore - query.minScore()) / loss);
        Shape shape = new Shape(columns.width(), compared, mismatches, (int) bestScore, (int) loss);
        return Optional.of(new Word(index, letters, shape));
    }

    private static int bestBase(Columns columns, int column) {
        int best = 0;
        for (int base = 1; base < 4; base++) {
            best = columns.weight(column, base) > columns.weight(column, best) ? base : best;
        }
        return best;
    }

    /** What each other base loses against the best; negative if they differ in that, or all four are forbidden. */
    private static int loss(Columns columns, int column, int best) {
        int top = columns.weight(column, best);
        int other = columns.weight(column, best ^ 1);
        if (top == Columns.FORBIDDEN
                || columns.weight(column, best ^ 2) != other
                || columns.weight(column, best ^ 3) != other) {
            return -1;
        }
        return other == Columns.FORBIDDEN ? Integer.MAX_VALUE : top - other;
    }
}
