package org.motifex.plugins.words;

import java.util.Arrays;
import java.util.List;

/**
 * How the score of every word changes from each window of a block to the next, summed over some lines.
 *
 * <p>An occurrence lies in a run of consecutive windows. Occurrences arrive in the order of their ends, so it is enough
 * to remember, for each word and distance, the window up to which the line already has one as good. The rest of the run
 * gains points at its first window and loses them after its last: the work does not grow with the window's width.
 */
final class Tally implements Vocabulary.Sink {
    private final Rules rules;
    private final Vocabulary vocabulary;
    private final int levels;
    /** What each distance scores beyond the next, so that the steps from d on add up to the points of d. */
    private final int[] steps;

    private final long[][] changes;
    /** Counted from {@link #origin}, which moves on for each line, so that nothing needs clearing between lines. */
    private final int[] covered;

    private int origin;
    private int runStart;
    private int runEnd;
    private int blockLength;
    private long weight;

    Tally(Rules rules, Vocabulary vocabulary, int windows) {
        this.rules = rules;
        this.vocabulary = vocabulary;
        levels = rules.neighbourhood().radius() + 1;
        steps = new int[levels];
        Arrays.setAll(
                steps,
                level -> rules.neighbourhood().points(level)
                        - rules.neighbourhood().points(level + 1));
        changes = new long[windows][vocabulary.size()];
        covered = new int[vocabulary.size() * levels];
    }

    /** The memory that a tally takes. */
    static double bytes(double words, Neighbourhood neighbourhood, int windows) {
        return words * (8.0 * windows + 4.0 * (neighbourhood.radius() + 1));
    }

    void add(Line line, List<byte[]> readings, Windows block) {
        if (origin > Integer.MAX_VALUE / 2) {
            Arrays.fill(covered, 0);
            origin = 0;
        }
        weight = line.weight();
        blockLength = block.count();
        int begin = block.first() - line.offset();
        int reach = block.width() - rules.spelling().span() + 1;
        rules.forEachStretch(
                readings, begin, begin + blockLength - 1 + block.width(), (text, from, to, start, mirrored) -> {
                    runStart = Math.max(0, start + to - from - reach - begin);
                    runEnd = Math.min(blockLength, start - begin + 1);
                    if (runStart < runEnd) {
                        vocabulary.near(text, from, to, this);
                    }
                });
        origin += blockLength;
    }

    @Override
    public void accept(int word, int distance) {
        for (int level = distance; level < levels; level++) {
            int from = Math.max(runStart, covered[word * levels + level] - origin);
            if (from >= runEnd) {
                return;
            }
            covered[word * levels + level] = origin + runEnd;
            long step = weight * steps[level];
            changes[from][word] += step;
            if (runEnd < blockLength) {
                changes[runEnd][word] -= step;
            }
        }
    }

    /** Adds the changes at a window to the scores, and forgets them. */
    void drain(int window, long[] scores) {
        long[] row = changes[window];
        for (int word = 0; word < row.length; word++) {
            scores[word] += row[word];
        }
        Arrays.fill(row, 0);
    }
}
