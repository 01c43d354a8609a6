package org.motifex.plugins.automaton;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Alphabet;

/** Moves sets of threads through an {@link Nfa}, in time linear in the edges that they touch. For one thread. */
final class Stepper {
    /** Large sets of threads use up a limit before the states do. */
    private static final int VISITS_PER_STATE = 1000;

    /** Reading so many words of a bitmap costs about as much as sorting does for each state. */
    private static final int WORDS_PER_STATE = 8;

    private final Nfa nfa;
    private final int[] visits;
    private final int[] reached;
    private final long[] waiting;
    private int visit = 1;
    private int size;
    private long work;

    Stepper(Nfa nfa) {
        this.nfa = nfa;
        visits = new int[nfa.states()];
        reached = new int[nfa.states()];
        waiting = new long[nfa.states() / Long.SIZE + 1];
    }

    /** The threads of a match that is about to begin, at the start of the strand or further on. */
    Threads begin(boolean atStart) {
        reach(Nfa.START);
        return close(atStart ? Nfa.AT_START : Nfa.EMPTY);
    }

    /** What becomes of two sets of threads when they read a letter. */
    Threads step(Threads some, Threads others, int code) {
        read(some, code);
        read(others, code);
        return close(Nfa.EMPTY);
    }

    /** The number of accepting states among the threads. */
    int matches(Threads threads) {
        int matches = 0;
        for (int i = 0; i < threads.size(); i++) {
            matches += nfa.accepts(threads.state(i)) ? 1 : 0;
        }
        return matches;
    }

    /** The number of accepting states that the threads reach if the strand ends here. */
    int matchesAtEnd(Threads threads) {
        for (int i = 0; i < threads.size(); i++) {
            reach(threads.state(i));
        }
        return matches(close(Nfa.AT_END));
    }

    /** Splits the letters that any of the threads can read into sets that all of them treat alike. */
    int[] letterClasses(Threads threads) {
        int[] classes = new int[Integer.SIZE];
        int count = 0;
        for (int i = 0; i < threads.size(); i++) {
            for (int edge = nfa.firstEdge(threads.state(i)); edge < nfa.firstEdge(threads.state(i) + 1); edge++) {
                int rest = Math.max(0, nfa.label(edge));
                for (int known = count - 1; known >= 0 && rest != 0; known--) {
                    int shared = classes[known] & rest;
                    if (shared != 0 && shared != classes[known]) {
                        classes[known] ^= shared;
                        classes[count++] = shared;
                    }
                    rest ^= shared;
                }
                if (rest != 0) {
                    classes[count++] = rest;
                }
            }
        }
        return Arrays.copyOf(classes, count);
    }

    /** The same for all states, with one more set if there are letters that none can read. */
    int[] letterClasses(Alphabet alphabet) {
        int[] read = letterClasses(new Threads(IntStream.range(0, nfa.states()).toArray()));
        int unread = (1 << alphabet.size()) - 1 - Arrays.stream(read).sum();
        return unread == 0
                ? read
                : IntStream.concat(Arrays.stream(read), IntStream.of(unread)).toArray();
    }

    /** The number of states visited so far. */
    long work() {
        return work;
    }

    /** Throws {@link TooLargeException} if so many sets, or the work of finding them, pass a limit on states. */
    void checkLimit(int sets, int maxStates) {
        if (sets > maxStates || work > (long) VISITS_PER_STATE * maxStates) {
            throw new TooLargeException();
        }
    }

    private void read(Threads threads, int code) {
        for (int i = 0; i < threads.size(); i++) {
            int state = threads.state(i);
            for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
                if (nfa.label(edge) > 0 && (nfa.label(edge) >> code & 1) != 0) {
                    reach(nfa.target(edge));
                }
            }
        }
    }

    private void reach(int state) {
        if (visits[state] != visit) {
            visits[state] = visit;
            reached[size++] = state;
        }
    }

    /** Follows empty edges and those of one anchor, and keeps only the states that still have something to do. */
    private Threads close(int anchor) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int state = reached[i];
            boolean waits = nfa.accepts(state);
            for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
                int label = nfa.label(edge);
                if (label == Nfa.EMPTY || label == anchor) {
                    reach(nfa.target(edge));
                } else {
                    waits |= label != Nfa.AT_START;
                }
            }
            if (waits) {
                reached[kept++] = state;
            }
        }
        work += size;
        size = 0;
        visit++;
        return new Threads(sorted(kept));
    }

    /** The first states that were reached, in rising order. Many are sorted faster through a bitmap. */
    private int[] sorted(int count) {
        int[] states = Arrays.copyOf(reached, count);
        if (waiting.length > WORDS_PER_STATE * (count + 1L)) {
            Arrays.sort(states);
            return states;
        }
        for (int state : states) {
            waiting[state / Long.SIZE] |= 1L << state;
        }
        for (int word = 0, taken = 0; taken < count; word++) {
            for (long bits = waiting[word]; bits != 0; bits &= bits - 1) {
                states[taken++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
            waiting[word] = 0;
        }
        return states;
    }
}
