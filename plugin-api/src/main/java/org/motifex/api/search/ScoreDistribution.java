package org.motifex.api.search;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;

/**
 * The chance of each score that a model can give at one start in random sequence, from some score up to the highest.
 * The chances add up to less than 1 if lower scores were left out or some windows have no score. Immutable.
 */
public final class ScoreDistribution {
    private static final ScoreDistribution EMPTY = new ScoreDistribution(new int[0], new double[0], Accuracy.EXACT);

    /** Up to this many scores take hardly more memory than the means to compute them again. */
    private static final int FEW = 16;

    private final ScoreRanks scores;
    private final ProbabilityArray masses;
    private final ProbabilityArray tails;
    private final Accuracy accuracy;
    private final int floor;
    private final double resolution;

    /** If there is one, it stands in for the scores, masses and tails, which are then empty. */
    private final @Nullable RecomputedScores recomputed;

    /**
     * Makes a distribution in time linear in the number of scores.
     *
     * @param scores the possible scores in rising order; none if nothing can match
     * @param mass the chance of exactly the score at each index
     */
    public ScoreDistribution(int[] scores, IntFunction<Probability> mass, Accuracy accuracy) {
        this(scores, ProbabilityArray.of(scores.length, mass), accuracy);
    }

    /** Likewise from a copy of plain numbers, one for each score, which is quicker where there are thousands. */
    public ScoreDistribution(int[] scores, double[] masses, Accuracy accuracy) {
        this(scores, ProbabilityArray.of(masses), accuracy);
    }

    private ScoreDistribution(int[] scores, ProbabilityArray masses, Accuracy accuracy) {
        if (masses.length() != scores.length) {
            throw new IllegalArgumentException(masses.length() + " chances do not fit " + scores.length + " scores");
        }
        this.scores = new ScoreRanks(scores);
        this.masses = masses;
        this.tails = masses.tails();
        this.accuracy = accuracy;
        this.floor = scores.length == 0 ? Score.LIMIT : scores[0];
        this.resolution = 0;
        this.recomputed = null;
    }

    private ScoreDistribution(
            ScoreDistribution listed,
            @Nullable RecomputedScores recomputed,
            Accuracy accuracy,
            int floor,
            double resolution) {
        this.recomputed = recomputed;
        this.scores = listed.scores;
        this.masses = listed.masses;
        this.tails = listed.tails;
        this.accuracy = accuracy;
        this.floor = floor;
        this.resolution = resolution;
    }

    /**
     * The same chances, with the promise that no score of random sequence was left out from this one up. A window
     * with ambiguous letters that scores so much then has a known p-value, even below the lowest score listed.
     */
    public ScoreDistribution completeFrom(int score) {
        return new ScoreDistribution(this, recomputed, accuracy, Math.min(floor, score), resolution);
    }

    /**
     * The same chances, known to be shares of a sample.
     *
     * @param size the number of draws, with the one that is added at the highest score so that no chance is 0
     */
    public ScoreDistribution sampled(double size) {
        return new ScoreDistribution(this, recomputed, accuracy, floor, 1 / size);
    }

    /**
     * The same chances in a few hundred bytes, for a collection whose distributions do not fit the heap. A question
     * about a new score between the lowest and the highest may then take as long as the source does. A sample, which
     * is slow to draw, stays as it is.
     *
     * @param source computes this very distribution again, on any thread
     */
    public ScoreDistribution recomputedBy(Supplier<ScoreDistribution> source) {
        return size() <= FEW || isSampled()
                ? this
                : new ScoreDistribution(EMPTY, new RecomputedScores(this, source), accuracy, floor, resolution);
    }

    /** Whether the chances are shares of a sample, which may have missed rare scores. */
    public boolean isSampled() {
        return resolution > 0;
    }

    /** Whether this is a sample in which no draw reached a score, so that its chance may be far below any listed. */
    public boolean isBeyondSample(int score) {
        // Shares are whole multiples of the resolution, but for rounding.
        return isSampled() && atLeast(score).isAtMost(1.5 * resolution);
    }

    /** The number of scores listed. */
    public int size() {
        return recomputed == null ? scores.size() : recomputed.size();
    }

    /** The score at an index, in thousandths. Scores rise with the index. */
    public int score(int index) {
        return recomputed == null ? scores.get(index) : recomputed.score(index);
    }

    /** The chance of exactly the score at an index. */
    public Probability mass(int index) {
        return recomputed == null ? masses.get(index) : recomputed.whole().mass(index);
    }

    /** The chance of the score at an index or a higher one. */
    public Probability tail(int index) {
        return recomputed == null ? tails.get(index) : recomputed.tail(index);
    }

    /** How far the chances can be trusted. */
    public Accuracy accuracy() {
        return accuracy;
    }

    /** The index of the lowest listed score that is not below this one, or {@link #size} if there is none. */
    public int indexOf(int score) {
        return recomputed == null ? scores.below(score) : recomputed.indexOf(score);
    }

    /** The chance of this score or more, for any score that the cut-off behind this distribution admits. */
    public Probability atLeast(int score) {
        int index = indexOf(score);
        return index < size() ? tail(index) : Probability.ZERO;
    }

    /** The chance of this score or more, except that one above all those listed gets that of the highest. */
    public Probability pValue(int score) {
        Probability tail = atLeast(score);
        return tail.isZero() && size() > 0 ? tail(size() - 1) : tail;
    }

    /** The lowest score, listed or not, that is known to have the same chance of being reached as this one. */
    int lowestAlike(int score) {
        int index = indexOf(score);
        return index == 0 ? floor : score(index - 1) + 1;
    }

    /** The lowest listed score that a cut-off admits, if it admits any. */
    public OptionalInt lowestAdmitted(Cutoff cutoff) {
        // Most often the scores were listed for this very cut-off.
        if (size() > 0 && cutoff.admits(score(0), tail(0))) {
            return OptionalInt.of(score(0));
        }
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cutoff.admits(score(middle), tail(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low < size() ? OptionalInt.of(score(low)) : OptionalInt.empty();
    }
}
