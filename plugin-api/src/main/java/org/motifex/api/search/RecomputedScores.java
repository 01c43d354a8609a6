package org.motifex.api.search;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.motifex.api.Probability;

/**
 * A distribution that the collector may take, and that is then computed again. Its two ends are kept, and the scores
 * that were looked up, so cut-offs and repeated questions cost no such work.
 */
final class RecomputedScores {
    /** Rows are searched in turn, so only this many are kept. */
    private static final int MAX_ROWS = 256;

    /** A listed score with its tail. It answers for all scores above the one before it. */
    private record Row(int index, int previous, int score, Probability tail) {}

    private final Supplier<ScoreDistribution> source;
    private final int size;
    private final int highest;
    private final List<Row> rows = new ArrayList<>(2);
    private Reference<ScoreDistribution> whole = new WeakReference<>(null);

    /** Takes a distribution that is not empty, and a source of equal ones. */
    RecomputedScores(ScoreDistribution first, Supplier<ScoreDistribution> source) {
        this.source = source;
        size = first.size();
        highest = first.score(size - 1);
        keep(first, 0);
        keep(first, size - 1);
    }

    private void keep(ScoreDistribution from, int index) {
        if (rows.size() < MAX_ROWS) {
            int previous = index == 0 ? Integer.MIN_VALUE : from.score(index - 1);
            rows.add(new Row(index, previous, from.score(index), from.tail(index)));
        }
    }

    synchronized ScoreDistribution whole() {
        ScoreDistribution held = whole.get();
        if (held == null) {
            held = source.get();
            whole = new WeakReference<>(held);
        }
        return held;
    }

    int size() {
        return size;
    }

    synchronized int indexOf(int score) {
        if (score > highest) {
            return size;
        }
        for (Row row : rows) {
            if (score <= row.score && (score > row.previous || row.index == 0)) {
                return row.index;
            }
        }
        ScoreDistribution held = whole();
        int index = held.indexOf(score);
        keep(held, index);
        return index;
    }

    synchronized int score(int index) {
        for (Row row : rows) {
            if (row.index == index) {
                return row.score;
            }
        }
        return whole().score(index);
    }

    synchronized Probability tail(int index) {
        for (Row row : rows) {
            if (row.index == index) {
                return row.tail;
            }
        }
        return whole().tail(index);
    }
}
