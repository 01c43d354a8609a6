package org.motifex.plugins.automaton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set of states of an {@link Nfa}: the partial matches that are alive at one place. Immutable. */
final class Threads {
    static final Threads NONE = new Threads(new int[0]);

    private final int[] states;
    private final int hash;

    /** Takes over an array of distinct states in rising order. */
    Threads(int... states) {
        int mixed = 0;
        for (int state : states) {
            mixed = (mixed + state + 1) * 0x9E3779B1;
        }
        this.states = states;
        this.hash = mixed;
    }

    int size() {
        return states.length;
    }

    int state(int index) {
        return states[index];
    }

    Threads without(int index) {
        int[] rest = Arrays.copyOf(states, states.length - 1);
        System.arraycopy(states, index + 1, rest, index, rest.length - index);
        return new Threads(rest);
    }

    /** Those that are not among some others. */
    Threads without(Threads others) {
        int[] rest = new int[states.length];
        int kept = 0;
        int other = 0;
        for (int state : states) {
            while (other < others.states.length && others.states[other] < state) {
                other++;
            }
            if (other == others.states.length || others.states[other] != state) {
                rest[kept++] = state;
            }
        }
        return kept == states.length ? this : new Threads(Arrays.copyOf(rest, kept));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Threads that && Arrays.equals(states, that.states);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
