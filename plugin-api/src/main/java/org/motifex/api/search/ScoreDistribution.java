package org.motifex.api.search;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.motifex.api.Probability;
import org.motifex.api.motif.Cutoff;

/**
 * The chance of each score that a model can give at one start in random sequence, from some score up to the highest.
 * The chances add up to less than 1 if lower scores were left out or some windows have no score. Immutable.
 */
public final class ScoreDistribution {
    private final ScoreRanks scores;
    private final ProbabilityArray masses;
    private final ProbabilityArray tails;
    private final Accuracy accuracy;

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
    }

    /** The number of scores listed. */
    public int size() {
        return scores.size();
    }

    /** The score at an index, in thousandths. Scores rise with the index. */
    public int score(int index) {
        return scores.get(index);
    }

    /** The chance of exactly the score at an index. */
    public Probability mass(int index) {
        return masses.get(index);
    }

    /** The chance of the score at an index or a higher one. */
    public Probability tail(int index) {
        return tails.get(index);
    }

    /** How far the chances can be trusted. */
    public Accuracy accuracy() {
        return accuracy;
    }

    /** The index of the lowest listed score that is not below this one, or {@link #size} if there is none. */
    public int indexOf(int score) {
        return scores.below(score);
    }

    /** The chance of this score or more, for any score that the cut-off behind this distribution admits. */
    public Probability atLeast(int score) {
        int index = indexOf(score);
        return index < scores.size() ? tails.get(index) : Probability.ZERO;
    }

    /** The lowest listed score that a cut-off admits, if it admits any. */
    public OptionalInt lowestAdmitted(Cutoff cutoff) {
        int low = 0;
        int high = scores.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cutoff.admits(scores.get(middle), tails.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low < scores.size() ? OptionalInt.of(scores.get(low)) : OptionalInt.empty();
    }
}
