package org.motifex.plugins.dinucleotide;

import java.util.Arrays;
import java.util.Optional;
import org.motifex.api.Probability;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.sequence.Background;

/**
 * The scores of a dinucleotide matrix that a cut-off admits, with their chances.
 *
 * <p>It reads a window from left to right, and keeps the chance of each loss for each state: the last base, or the
 * context of a Markov chain. A loss counts against the best remaining score, so a prefix is dropped as soon as it
 * cannot reach the tail. A first pass with coarse losses, rounded up, finds how deep the tail goes. If the second pass
 * would exceed the work limit, its losses are rounded down, which gives upper bounds.
 */
final class UpperTail {

    /** The most chances held for one position, 32 MB. Work is counted and not timed, so results do not vary. */
    static final int MAX_CELLS = 1 << 22;

    private static final long MAX_ADDITIONS = 4_000_000_000L;
    private static final int COARSE_BINS = 1024;
    private static final int BASES = Deficits.BASES;

    private final Deficits deficits;
    private final Background background;
    private final int states;
    private final int maxBins;

    UpperTail(Dinucleotides model, Background background, int maxCells) {
        this.deficits = new Deficits(model, 0);
        this.background = background;
        this.states = Math.max(BASES, background.contexts());
        this.maxBins = (int) (Math.min(maxCells, MAX_ADDITIONS / BASES / deficits.rows()) / states);
    }

    /** Empty if the chain has too many contexts for a useful bound, or the best score's chance underflows. */
    Optional<ScoreDistribution> admittedBy(Cutoff cutoff) {
        if (deficits.best() < -Score.LIMIT) {
            return Optional.of(new ScoreDistribution(new int[0], new double[0], Accuracy.EXACT));
        }
        if (maxBins < deficits.rows()) {
            return Optional.empty();
        }
        long depth = depth(cutoff);
        long step = depth / maxBins + 1;
        double[] masses = masses(depth, step, 0);
        return masses[0] < Double.MIN_NORMAL ? Optional.empty() : Optional.of(list(masses, depth, step, cutoff));
    }

    /** A loss beyond which the cut-off admits nothing. */
    private long depth(Cutoff cutoff) {
        long deepest = Math.max(
                0, Math.min(deficits.span(), deficits.best() - cutoff.minScore().orElse(-Score.LIMIT)));
        double pValue = cutoff.maxPValue().orElse(1);
        if (pValue < 1) {
            long step = deepest / Math.min(COARSE_BINS, maxBins) + 1;
            double[] masses = masses(deepest, step, step - 1);
            double tail = 0;
            for (int bin = 0; bin < masses.length; bin++) {
                tail += masses[bin];
                if (tail > pValue * (1 + 1e-6)) {
                    return bin * step;
                }
            }
        }
        return deepest;
    }

    /** The chance of each total loss up to a depth, with each loss taken as (loss + rounding) / step. */
    private double[] masses(long depth, long step, long rounding) {
        int bins = (int) (depth / step) + 1;
        double[][] chances = new double[states][bins];
        double[][] next = new double[states][bins];
        double[] shifted = new double[bins];
        for (int state = 0; state < states; state++) {
            long loss = (deficits.ofAnchor(state % BASES) + rounding) / step;
            if (loss < bins) {
                chances[state][(int) loss] =
                        background.order() == 0 ? background.frequency(state) : background.contextProbability(state);
            }
        }
        for (int position = 0; position < deficits.rows(); position++) {
            for (int word = 0; word < states * BASES; word++) {
                long loss = (deficits.ofPair(position, word % (BASES * BASES)) + rounding) / step;
                if (loss < bins) {
                    // The copy lines the two arrays up, so that the compiler can use vector instructions.
                    System.arraycopy(chances[word / BASES], 0, shifted, (int) loss, bins - (int) loss);
                    double chance = background.transition(word / BASES % background.contexts(), word % BASES);
                    add(shifted, chance, next[word % states], (int) loss);
                }
            }
            double[][] used = chances;
            chances = next;
            next = used;
            for (double[] row : next) {
                Arrays.fill(row, 0);
            }
        }
        double[] masses = new double[bins];
        for (double[] row : chances) {
            add(row, 1, masses, 0);
        }
        return masses;
    }

    private static void add(double[] terms, double factor, double[] sums, int from) {
        for (int bin = from; bin < sums.length; bin++) {
            sums[bin] += factor * terms[bin];
        }
    }

    private ScoreDistribution list(double[] masses, long depth, long step, Cutoff cutoff) {
        int[] scores = new int[masses.length + 1];
        double[] chances = new double[scores.length];
        int first = scores.length;
        int lowest = (int) (deficits.best() - depth);
        double pValue = cutoff.maxPValue().orElse(1);
        double tail = 0;
        for (int bin = 0; bin < masses.length; bin++) {
            if (masses[bin] > 0) {
                int score = (int) (deficits.best() - bin * step);
                tail += masses[bin];
                if (bin > 0 && tail > pValue && !cutoff.admits(score, Probability.of(Math.min(1, tail)))) {
                    lowest = score + 1;
                    break;
                }
                scores[--first] = score;
                chances[first] = masses[bin];
            }
        }
        if (step > 1 && lowest < scores[first]) {
            // A real score can lie below the last rounded one and share its bound.
            scores[--first] = lowest;
        }
        return new ScoreDistribution(
                        Arrays.copyOfRange(scores, first, scores.length),
                        Arrays.copyOfRange(chances, first, scores.length),
                        step == 1 ? Accuracy.EXACT : Accuracy.UPPER_BOUND)
                .completeFrom(lowest);
    }
}
