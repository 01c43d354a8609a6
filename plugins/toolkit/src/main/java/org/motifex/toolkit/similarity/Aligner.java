package org.motifex.toolkit.similarity;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.plot.Profile;

/**
 * Finds the best offset and strand of a query in each of many targets. The columns of all targets lie end to end, so
 * that one column of the query meets them all in loops that the compiler turns into vector instructions. The time is in
 * proportion to the query's columns times the targets'. Safe to use from any thread.
 */
public final class Aligner {
    private final List<Strand> strands;
    private final ColumnScore score;

    /** Where each strand of each target starts, and then where the last ends. */
    private final int[] starts;

    /** For each letter, its entry in the vector of each column. */
    private final int[][] letters;

    /** An aligner for one or more targets of one alphabet. */
    public Aligner(List<Profile> targets, List<Strand> strands, ColumnScore score) {
        this.strands = List.copyOf(strands);
        this.score = score;
        starts = new int[targets.size() * strands.size() + 1];
        int columns = strands.size() * targets.stream().mapToInt(Profile::width).sum();
        letters = new int[targets.get(0).alphabet().size()][columns];
        int piece = 0;
        int column = 0;
        for (Profile target : targets) {
            for (Strand strand : strands) {
                for (int[] vector : score.vectors(new Alignment(0, strand).oriented(target))) {
                    for (int code = 0; code < letters.length; code++) {
                        letters[code][column] = vector[code];
                    }
                    column++;
                }
                starts[++piece] = column;
            }
        }
    }

    /**
     * Aligns a query with the first so many targets.
     *
     * @param columnScores is lent, for each column of the query in turn, its scores against all their columns
     */
    public Best align(Profile query, int targets, Consumer<int[]> columnScores) {
        int pieces = targets * strands.size();
        int[] scores = new int[starts[pieces]];
        // The sums along the diagonals that end at the current column of the query and each column of the targets.
        int[] sums = new int[scores.length + 1];
        Best best = new Best(pieces);
        int[][] vectors = score.vectors(query);
        for (int column = 0; column < vectors.length; column++) {
            scoreAgainstAll(vectors[column], scores);
            columnScores.accept(scores);
            System.arraycopy(sums, 0, sums, 1, scores.length);
            for (int piece = 0; piece < pieces; piece++) {
                sums[starts[piece]] = 0;
            }
            addMultiple(sums, 1, scores, scores.length);
            best.takeFinished(sums, column, column == vectors.length - 1);
        }
        return best;
    }

    private void scoreAgainstAll(int[] vector, int[] scores) {
        Arrays.fill(scores, (1 << score.droppedBits()) >> 1);
        for (int code = 0; code < vector.length; code++) {
            addMultiple(scores, vector[code], letters[code], scores.length);
        }
        shift(scores, score.droppedBits());
    }

    private static void addMultiple(int[] sums, int factor, int[] terms, int count) {
        for (int index = 0; index < count; index++) {
            sums[index] += factor * terms[index];
        }
    }

    private static void shift(int[] values, int bits) {
        for (int index = 0; index < values.length; index++) {
            values[index] >>= bits;
        }
    }

    /** The best alignment with each target. A tie goes to the earlier strand, and then to the higher offset. */
    public final class Best {
        private final int[] scores;
        private final int[] offsets;

        private Best(int pieces) {
            scores = new int[pieces];
            offsets = new int[pieces];
            Arrays.fill(scores, Integer.MIN_VALUE);
        }

        /** A diagonal is finished at the last column of the target or of the query. */
        private void takeFinished(int[] sums, int column, boolean isLast) {
            for (int piece = 0; piece < scores.length; piece++) {
                take(sums, piece, starts[piece + 1] - 1, column);
            }
            for (int piece = 0; isLast && piece < scores.length; piece++) {
                for (int end = starts[piece + 1] - 2; end >= starts[piece]; end--) {
                    take(sums, piece, end, column);
                }
            }
        }

        /** Which of two scores is higher cannot be foreseen, so this takes no branch on it. */
        private void take(int[] sums, int piece, int end, int column) {
            int ifHigher = (int) (((long) scores[piece] - sums[end]) >> Integer.SIZE);
            scores[piece] += ifHigher & (sums[end] - scores[piece]);
            offsets[piece] += ifHigher & (end - starts[piece] - column - offsets[piece]);
        }

        /** The sum of the column scores over the overlap. */
        public int score(int target) {
            return scores[bestPiece(target)];
        }

        /** The offset and strand of that score. */
        public Alignment alignment(int target) {
            int piece = bestPiece(target);
            return new Alignment(offsets[piece], strands.get(piece % strands.size()));
        }

        private int bestPiece(int target) {
            int first = target * strands.size();
            int last = first + strands.size() - 1;
            return scores[last] > scores[first] ? last : first;
        }
    }
}
