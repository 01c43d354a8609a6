package org.motifex.plugins.regexengines;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.sequence.Alphabet;

/**
 * A deterministic automaton whose states are made when first met, and all forgotten when they outgrow the cache.
 */
final class LazyDfa implements Automaton {

    /** One reading may take this many steps, about a second's worth, and {@link #STEPS_PER_RESIDUE} more. */
    private static final long FREE_STEPS = 1 << 28;

    private static final int STEPS_PER_RESIDUE = 1000;
    private static final int BYTES_PER_STATE = 400;
    private static final int BYTES_PER_MOVE = 48;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record State(Attempts attempts, @Nullable Move[] moves) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Move(State target, int[] sources) {}

    private final SubsetConstruction construction;
    private final Alphabet alphabet;
    private final int cacheBytes;
    private Map<Attempts, State> states = new HashMap<>();
    private long bytes;
    private long allowance;
    private State state;
    private int[] origins = new int[16];

    LazyDfa(Nfa nfa, Alphabet alphabet, int cacheBytes) {
        this.construction = new SubsetConstruction(nfa);
        this.alphabet = alphabet;
        this.cacheBytes = cacheBytes;
        this.state = intern(Attempts.INSIDE);
    }

    @Override
    public void restart(boolean atEdge) {
        state = intern(atEdge ? Attempts.AT_EDGE : Attempts.INSIDE);
        allowance = construction.work() + FREE_STEPS;
    }

    @Override
    public void restartUnderWay(int origin) {
        restart(false);
        state = intern(construction.everywhere());
        origins[0] = origin;
    }

    @Override
    public void read(int code, int origin) {
        Move move = state.moves()[code];
        if (move == null) {
            move = learn(code);
        }
        int[] sources = move.sources();
        origins[state.attempts().count()] = origin;
        for (int i = 0; i < sources.length; i++) {
            origins[i] = origins[sources[i]];
        }
        state = move.target();
        allowance += STEPS_PER_RESIDUE - sources.length / 4;
        if (allowance < construction.work()) {
            throw new InputException(
                    "an expression exceeds the work limit of " + STEPS_PER_RESIDUE + " steps for each residue",
                    "shorten its counted repeats, or split it into several motifs");
        }
    }

    @Override
    public int oldestMatch(boolean atEdge) {
        int attempt =
                atEdge ? state.attempts().matchedAtEdge() : state.attempts().matched();
        return attempt == Attempts.NONE ? NONE : origins[attempt];
    }

    @Override
    public int oldestAlive() {
        return state.attempts().count() == 0 ? NONE : origins[0];
    }

    /** Forgets all other states if they take more than so many bytes. */
    @Override
    public void shrinkTo(int limit) {
        if (bytes > limit) {
            states = new HashMap<>();
            bytes = 0;
            state = intern(state.attempts());
        }
    }

    private Move learn(int code) {
        shrinkTo(cacheBytes);
        SubsetConstruction.Transition transition = code == alphabet.separator()
                ? new SubsetConstruction.Transition(Attempts.AT_EDGE, new int[0])
                : construction.follow(state.attempts(), code, true);
        Move move = new Move(intern(transition.target()), transition.sources());
        state.moves()[code] = move;
        bytes += BYTES_PER_MOVE + (long) Integer.BYTES * move.sources().length;
        if (origins.length <= move.sources().length) {
            origins = Arrays.copyOf(origins, 2 * move.sources().length);
        }
        return move;
    }

    private State intern(Attempts attempts) {
        return states.computeIfAbsent(attempts, unused -> {
            bytes += BYTES_PER_STATE + (long) Integer.BYTES * attempts.nodes().length;
            return new State(attempts, new Move[alphabet.codeCount()]);
        });
    }
}
