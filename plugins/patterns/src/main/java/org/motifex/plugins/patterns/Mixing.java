package org.motifex.plugins.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Background;

/**
 * How soon a Markov chain forgets. Two events with a gap between them are at most {@link #factor} times as likely
 * together as if they were independent: the chain's psi-mixing coefficient, which never rises with the gap.
 */
final class Mixing {
    private static final int WORK_LIMIT = 100_000_000;
    private static final int LONGEST_GAP = 500;
    private static final double FORGOTTEN = 1 + 1e-10;

    private final Background background;
    private final List<Double> factors = new ArrayList<>();

    Mixing(Background background) {
        this.background = background;
        int contexts = background.contexts();
        double[] likeliest = new double[contexts];
        Arrays.fill(likeliest, 1);
        for (int letter = 0; letter < background.order(); letter++) {
            likeliest = step(likeliest, true);
        }
        factors.add(excess(likeliest));
        long steps =
                WORK_LIMIT / ((long) contexts * contexts * background.alphabet().size()) - background.order();
        if (steps > 0) {
            follow(Math.min(LONGEST_GAP, steps));
        }
    }

    /** Follows the chain from each context until it is forgotten, or for at most so many letters of gap. */
    private void follow(long gaps) {
        double[][] reached = new double[background.contexts()][background.contexts()];
        for (int context = 0; context < reached.length; context++) {
            reached[context][context] = 1;
        }
        for (int gap = 1 - background.order(); gap <= gaps && factor(gaps) > FORGOTTEN; gap++) {
            Arrays.setAll(reached, from -> step(reached[from], false));
            if (gap > 0) {
                factors.add(
                        Arrays.stream(reached).mapToDouble(this::excess).max().orElseThrow());
            }
        }
    }

    /** The chance of each context one letter on, by all paths or by the likeliest. */
    private double[] step(double[] chances, boolean likeliest) {
        double[] next = new double[chances.length];
        for (int context = 0; context < chances.length; context++) {
            for (int code = 0; code < background.alphabet().size(); code++) {
                int to = background.nextContext(context, code);
                double chance = chances[context] * background.transition(context, code);
                next[to] = likeliest ? Math.max(next[to], chance) : next[to] + chance;
            }
        }
        return next;
    }

    private double excess(double[] chances) {
        return IntStream.range(0, chances.length)
                .mapToDouble(context -> chances[context] / background.contextProbability(context))
                .reduce(1, Math::max);
    }

    /** The factor across a gap of so many letters or more. */
    double factor(long gap) {
        return factors.get((int) Math.max(0, Math.min(gap, factors.size() - 1)));
    }

    /** The gap beyond which events are independent but for rounding error, if that is known. */
    int memory() {
        return factor(LONGEST_GAP) <= FORGOTTEN ? factors.size() - 1 : Integer.MAX_VALUE;
    }

    /** The most by which each letter that two events share can raise their chance together. */
    double sharedLetter() {
        return IntStream.range(0, background.contexts() * background.alphabet().size())
                .mapToDouble(word -> background.contextProbability(word % background.contexts())
                        / background.wordProbability(background.order() + 1, word))
                .reduce(1, Math::max);
    }
}
