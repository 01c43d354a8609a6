package org.motifex.plugins.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A complete deterministic automaton that counts matches as it reads. It begins in state 0. Immutable. */
final class Dfa {
    static final double[] NO_LOSSES = {};

    private final int[] classOfLetter;
    private final int classes;
    private final List<State> states;

    /**
     * One state. Its arrays have an entry for each class of letters.
     *
     * @param matches the matches that are counted on entering it
     * @param matchesAtEnd the further ones if the sequence ends in it
     * @param losses an upper bound on the chance that a thread which an edge drops would have matched; empty if no
     *     edge drops any
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never written once the automaton is made
    record State(int matches, int matchesAtEnd, int[] next, double[] losses) {}

    Dfa(int[] classOfLetter, List<State> states) {
        this.classOfLetter = classOfLetter;
        this.classes = states.get(0).next().length;
        this.states = states;
    }

    /** The automaton whose classes are these sets of letters. */
    static Dfa of(int[] classes, List<State> states) {
        int[] classOfLetter = new int[Integer.SIZE];
        for (int letters = 0; letters < classes.length; letters++) {
            for (int rest = classes[letters]; rest != 0; rest &= rest - 1) {
                classOfLetter[Integer.numberOfTrailingZeros(rest)] = letters;
            }
        }
        return new Dfa(classOfLetter, states);
    }

    int size() {
        return states.size();
    }

    /** The number of classes of letters that no state tells apart. */
    int classes() {
        return classes;
    }

    int classOf(int code) {
        return classOfLetter[code];
    }

    State state(int number) {
        return states.get(number);
    }

    /** The smallest automaton that counts as this one does, which must drop no threads. */
    Dfa minimal() {
        int[] blocks = Hopcroft.blocks(this);
        int[] numbers = new int[size()];
        Arrays.fill(numbers, -1);
        List<State> kept = new ArrayList<>();
        for (int state = 0; state < size(); state++) {
            if (numbers[blocks[state]] < 0) {
                numbers[blocks[state]] = kept.size();
                kept.add(state(state));
            }
        }
        kept.replaceAll(state -> {
            int[] next = new int[classes];
            Arrays.setAll(next, letters -> numbers[blocks[state.next()[letters]]]);
            return new State(state.matches(), state.matchesAtEnd(), next, state.losses());
        });
        return new Dfa(classOfLetter, kept);
    }
}
