package org.motifex.plugins.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.motifex.api.sequence.Background;

/**
 * A {@link HitAutomaton} that reads random sequence, with the mark tried at every letter. The mean number of hits in n
 * letters is pi Q^n v, where v is 1 in the states that report the marked hit. A row of Q adds up to 1 over the states
 * on its own side of the mark, and a row before the mark adds up to 1 again over those after it.
 */
final class HitChain {
    private final Dfa dfa;
    private final Background background;
    private final List<Long> places = new ArrayList<>();
    private final Map<Long, Integer> numbers = new HashMap<>();
    private final List<int[]> targets = new ArrayList<>();
    private final List<double[]> chances = new ArrayList<>();
    private int edges;

    /** Makes the states that can be reached. The first are those of the automaton's start in each context. */
    HitChain(Dfa dfa, Background background, int maxEdges) {
        this.dfa = dfa;
        this.background = background;
        if (background.contexts() > maxEdges) {
            throw new TooLargeException();
        }
        for (int context = 0; context < background.contexts(); context++) {
            number(0, context);
        }
        while (targets.size() < places.size()) {
            addRow(targets.size());
            if (edges > maxEdges) {
                throw new TooLargeException();
            }
        }
    }

    private void addRow(int state) {
        int context = (int) (places.get(state) % background.contexts());
        int letters = background.alphabet().size();
        int[] to = new int[isMarked(state) ? letters : 2 * letters];
        double[] chance = new double[to.length];
        int used = 0;
        for (int edge = 0; edge < to.length; edge++) {
            int code = edge % letters;
            int next = automatonState(state).next()[dfa.classOf(code) + edge / letters * dfa.classes() / 2];
            to[used] = number(next, background.nextContext(context, code));
            int slot = 0;
            while (to[slot] != to[used]) {
                slot++;
            }
            chance[slot] += background.transition(context, code);
            used = Math.max(used, slot + 1);
        }
        targets.add(Arrays.copyOf(to, used));
        chances.add(Arrays.copyOf(chance, used));
        edges += used;
    }

    private int number(int state, int context) {
        return numbers.computeIfAbsent((long) state * background.contexts() + context, place -> {
            places.add(place);
            return places.size() - 1;
        });
    }

    private Dfa.State automatonState(int state) {
        return dfa.state((int) (places.get(state) / background.contexts()));
    }

    int size() {
        return targets.size();
    }

    int edges() {
        return edges;
    }

    boolean isMarked(int state) {
        return automatonState(state).matches() > 0;
    }

    /** The column v. */
    double[] reported() {
        double[] column = new double[size()];
        Arrays.setAll(column, state -> automatonState(state).matchesAtEnd());
        return column;
    }

    /** Q times a column. */
    double[] times(double[] column) {
        double[] product = new double[column.length];
        for (int state = 0; state < product.length; state++) {
            int[] to = targets.get(state);
            double[] chance = chances.get(state);
            double sum = 0;
            for (int edge = 0; edge < to.length; edge++) {
                sum += chance[edge] * column[to[edge]];
            }
            // Subnormal numbers are slow.
            product[state] = sum < Double.MIN_NORMAL ? 0 : sum;
        }
        return product;
    }

    /** The row pi times a column. */
    double mean(double[] column) {
        double sum = 0;
        for (int context = 0; context < background.contexts(); context++) {
            sum += background.contextProbability(context) * column[context];
        }
        return sum;
    }

    /** Q with its zeros written out. */
    double[][] matrix() {
        double[][] matrix = new double[size()][size()];
        for (int state = 0; state < size(); state++) {
            for (int edge = 0; edge < targets.get(state).length; edge++) {
                matrix[state][targets.get(state)[edge]] = chances.get(state)[edge];
            }
        }
        return matrix;
    }
}
