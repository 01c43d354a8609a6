package org.motifex.plugins.fuzzy;

import java.util.Arrays;
import org.motifex.api.Probability;
import org.motifex.api.sequence.Background;

/**
 * Bounds the chance of an end by the sum of the chances of its alignments. Pairing two letters that match never costs
 * more edits of any kind, so the sum takes only the alignments whose edits are all at letters that differ. Immutable.
 */
final class UnionBound {
    private static final int MOST_CONTEXTS = 64;

    private final int size;
    private final int contexts;
    private final double[] initial;

    /** By letter and the letters after it: its chance, or the most that any longer context of the chain gives it. */
    private final double[] chances;

    UnionBound(Background background) {
        size = background.alphabet().size();
        int order = background.order();
        int kept = background.contexts();
        while (kept > MOST_CONTEXTS) {
            kept /= size;
            order--;
        }
        contexts = kept;
        initial = new double[contexts];
        for (int context = 0; context < contexts; context++) {
            initial[context] = background.wordProbability(order, context);
        }
        chances = new double[size * contexts];
        for (int letters = 0; letters < size * background.contexts(); letters++) {
            int index = letters / (background.contexts() / contexts);
            double chance = preceding(background, background.order(), letters, letters % background.contexts());
            chances[index] = Math.max(chances[index], chance);
        }
    }

    /** The chance of a word's first letter, given the rest, which has so many letters. */
    static double preceding(Background background, int known, int letters, int rest) {
        return background.wordProbability(known + 1, letters) / background.wordProbability(known, rest);
    }

    /** The bound for each number of edits or fewer. */
    Probability[] tails(FuzzyWord word) {
        Sum sum = new Sum(word);
        int exponent = 0;
        for (int position = word.length() - 1; position >= 0; position--) {
            exponent += sum.pass(position);
        }
        Probability[] tails = new Probability[sum.levels];
        double total = 0;
        for (int edits = 0; edits < tails.length; edits++) {
            for (int cell = edits * sum.lanes.count * contexts;
                    cell < (edits + 1) * sum.lanes.count * contexts;
                    cell++) {
                total += sum.fresh[cell] + sum.waiting[cell];
            }
            tails[edits] = Probability.scaled(total, exponent).min(Probability.ONE);
        }
        return tails;
    }

    /** The summed chances of the alignments of a word's last letters, by edits, lane and context. */
    private final class Sum {
        private final FuzzyWord word;
        private final Lanes lanes;
        private final int levels;

        /** Those that have used every residue read. */
        private final double[] fresh;

        /** Those that end in a deletion, and so have read a residue that they have not used; summed over its codes. */
        private final double[] waiting;

        /** The same for each code of that residue. */
        private final double[] pending;

        Sum(FuzzyWord word) {
            this.word = word;
            lanes = Lanes.fewest(word.limits());
            levels = word.limits().edits() + 1;
            fresh = Arrays.copyOf(initial, levels * lanes.count * contexts);
            waiting = new double[fresh.length];
            pending = new double[fresh.length * size];
        }

        /** Aligns one more letter of the word, and returns the power of two that was taken out. */
        int pass(int position) {
            double[] nextFresh = new double[fresh.length];
            double[] nextPending = new double[pending.length];
            for (int cell = 0; cell < fresh.length; cell++) {
                for (int code = 0; fresh[cell] + waiting[cell] > 0 && code < size; code++) {
                    extend(position, cell, code, nextFresh, nextPending);
                }
            }
            double most =
                    Arrays.stream(nextFresh).sum() + Arrays.stream(nextPending).sum();
            int scale = most > 0 ? Math.getExponent(most) : 0;
            Arrays.setAll(fresh, cell -> Math.scalb(nextFresh[cell], -scale));
            Arrays.setAll(pending, index -> Math.scalb(nextPending[index], -scale));
            Arrays.fill(waiting, 0);
            for (int index = 0; index < pending.length; index++) {
                waiting[index / size] += pending[index];
            }
            return scale;
        }

        private void extend(int position, int cell, int code, double[] nextFresh, double[] nextPending) {
            int context = cell % contexts;
            int lane = cell / contexts % lanes.count;
            int edits = cell / contexts / lanes.count;
            int letters = code * contexts + context;
            double mass = fresh[cell] * chances[letters] + pending[cell * size + code];
            if (word.cost(position, code) == 0) {
                nextFresh[cell - context + letters / size] += mass;
                return;
            }
            if (allows(lane, edits + 1)) {
                nextFresh[index(edits + 1, lane, letters / size)] += mass;
            }
            if (allows(lanes.afterInsertion[lane], edits + 1)) {
                fresh[index(edits + 1, lanes.afterInsertion[lane], letters / size)] += mass;
            }
            if (allows(lanes.afterDeletion[lane], edits + 1)) {
                nextPending[index(edits + 1, lanes.afterDeletion[lane], context) * size + code] += mass;
            }
        }

        private boolean allows(int lane, int edits) {
            return lane != Lanes.CLOSED && edits <= lanes.cap[lane];
        }

        private int index(int edits, int lane, int context) {
            return (edits * lanes.count + lane) * contexts + context;
        }
    }
}
