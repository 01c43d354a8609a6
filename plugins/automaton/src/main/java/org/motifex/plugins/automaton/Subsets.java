package org.motifex.plugins.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.motifex.api.sequence.Alphabet;

/** The subset construction: each state of the deterministic automaton is a set of threads. */
final class Subsets {
    private static final Threads MATCHED = new Threads(Nfa.ACCEPT);

    private final Goal goal;
    private final Stepper stepper;
    private final Threads fresh;
    private final int[] classes;
    private final Map<Threads, Integer> numbers = new HashMap<>();
    private final List<Threads> sets = new ArrayList<>();

    Subsets(Nfa nfa, Goal goal, Alphabet alphabet) {
        this.goal = goal;
        stepper = new Stepper(nfa);
        fresh = goal.triesEveryStart() ? stepper.begin(false) : Threads.NONE;
        classes = stepper.letterClasses(alphabet);
        // The first set gets no entry among the numbers: it alone has read no letter, and so cannot hold a match.
        sets.add(stepper.begin(goal != Goal.INNER_PREFIX));
    }

    /** The exact automaton, not yet minimal. */
    Dfa all(int maxStates) {
        List<Dfa.State> states = new ArrayList<>();
        while (states.size() < sets.size()) {
            checkLimit(maxStates);
            int[] next = new int[classes.length];
            Arrays.setAll(next, letters -> number(successor(states.size(), letters)));
            states.add(state(states.size(), next, Dfa.NO_LOSSES));
        }
        return dfa(states);
    }

    /** The number of classes of letters that no thread tells apart. */
    int classes() {
        return classes.length;
    }

    /** The set of letters in a class. */
    int letters(int letterClass) {
        return classes[letterClass];
    }

    boolean isKnown(Threads threads) {
        return numbers.containsKey(threads);
    }

    void checkLimit(int maxStates) {
        stepper.checkLimit(sets.size(), maxStates);
    }

    Dfa dfa(List<Dfa.State> states) {
        return Dfa.of(classes, states);
    }

    Threads successor(int number, int letters) {
        Threads threads = sets.get(number);
        if (number > 0 && goal.isSettledByAMatch() && threads.equals(MATCHED)) {
            return MATCHED;
        }
        Threads next = stepper.step(threads, fresh, Integer.numberOfTrailingZeros(classes[letters]));
        return goal.forgetsAtAMatch() && stepper.matches(next) > 0 ? MATCHED : next;
    }

    /** The number of the state for a set, which is the next free one if the set is new. */
    int number(Threads threads) {
        return numbers.computeIfAbsent(threads, absent -> {
            sets.add(threads);
            return sets.size() - 1;
        });
    }

    Dfa.State state(int number, int[] next, double[] losses) {
        Threads threads = number == 0 ? Threads.NONE : sets.get(number);
        int matches = goal.triesEveryStart() ? stepper.matches(threads) : 0;
        int withEnd = Math.min(goal == Goal.OVERLAPPING ? 2 : 1, stepper.matchesAtEnd(threads));
        return new Dfa.State(matches, withEnd - matches, next, losses);
    }
}
