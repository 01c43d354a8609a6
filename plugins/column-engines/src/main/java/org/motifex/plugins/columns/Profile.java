package org.motifex.plugins.columns;

import java.util.Optional;
import org.motifex.api.model.Columns;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.sequence.Chunk;

/**
 * A query restated as deficits: what each letter loses against the best letter of its column. A window is a hit if its
 * deficits add up to no more than the budget, which is the best score less the cut-off. Deficits are never negative, so
 * any subset of the columns can rule a window out.
 */
final class Profile {

    /** What {@link #slack} returns for a window that is no hit. */
    static final int MISS = -1;

    /** More than any budget, which is at most twice the largest score. */
    private static final int UNAFFORDABLE = Integer.MAX_VALUE;

    private final int index;
    private final int minScore;
    private final int width;
    private final int letters;
    private final int budget;
    private final int[] deficits;

    private Profile(int index, int minScore, int letters, int budget, int[] deficits) {
        this.index = index;
        this.minScore = minScore;
        this.width = deficits.length / letters;
        this.letters = letters;
        this.budget = budget;
        this.deficits = deficits;
    }

    /** The profile of a query for windows made of the first so many codes; empty if no such window is a hit. */
    static Optional<Profile> of(int index, Query query, int letters) {
        Columns columns = (Columns) query.model();
        int[] deficits = new int[columns.width() * letters];
        int bestScore = 0;
        for (int column = 0; column < columns.width(); column++) {
            int best = Columns.FORBIDDEN;
            for (int code = 0; code < letters; code++) {
                best = Math.max(best, columns.weight(column, code));
            }
            if (best == Columns.FORBIDDEN) {
                return Optional.empty();
            }
            for (int code = 0; code < letters; code++) {
                int weight = columns.weight(column, code);
                deficits[column * letters + code] = weight == Columns.FORBIDDEN ? UNAFFORDABLE : best - weight;
            }
            bestScore += best;
        }
        return bestScore < query.minScore()
                ? Optional.empty()
                : Optional.of(new Profile(index, query.minScore(), letters, bestScore - query.minScore(), deficits));
    }

    int index() {
        return index;
    }

    int minScore() {
        return minScore;
    }

    int width() {
        return width;
    }

    int letters() {
        return letters;
    }

    int budget() {
        return budget;
    }

    int deficit(int column, int code) {
        return deficits[column * letters + code];
    }

    /** The index after the last start at which this profile is to be tried in a chunk. */
    int startLimit(Chunk chunk) {
        return Math.min(chunk.to(), chunk.end() - width + 1);
    }

    /** By how much a window's exact score passes the cut-off, or {@link #MISS}. */
    int slack(byte[] codes, int start) {
        int slack = budget;
        for (int column = 0; column < width; column++) {
            int code = codes[start + column];
            if (code >= letters) {
                return MISS;
            }
            slack -= deficit(column, code);
            if (slack < 0) {
                return MISS;
            }
        }
        return slack;
    }

    /** Reports a window with the given {@link #slack}, unless that is a miss. */
    void report(int start, int slack, MatchSink matches) {
        if (slack != MISS) {
            matches.accept(index, start, start + width, minScore + slack);
        }
    }

    /** Scores a window exactly and reports it if it is a hit. */
    void confirm(byte[] codes, int start, MatchSink matches) {
        report(start, slack(codes, start), matches);
    }
}
