package org.motifex.plugins.regexengines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.motifex.api.model.Language;
import org.motifex.api.sequence.Chunk;

/**
 * A deterministic automaton that reads forwards from one start. It follows a single attempt, so a counted repeat has
 * about as many states as letters, where a {@link LazyDfa} has one for each set of attempts. For one thread.
 */
final class AnchoredDfa {

    /** The answer when the steps or the memory have run out. */
    static final int UNDECIDED = -1;

    private static final int UNKNOWN = 0;
    private static final int DEAD = -1;
    private static final int MATCHED_AT_EDGE = -2;
    private static final int BYTES_PER_STATE = 150;

    private final SubsetConstruction construction;
    private final int separator;
    private final int width;
    private final List<Attempts> rows = new ArrayList<>();
    private final Map<Attempts, Integer> states = new HashMap<>();
    private final int inside;
    private final int atEdge;
    private long bytesLeft;
    private long stepsLeft;

    /** A state is the index of its moves, one for each code. That index is odd if the state has just matched. */
    private int[] moves = new int[0];

    AnchoredDfa(Language language, int bytes) {
        construction = new SubsetConstruction(new Nfa(language.expression(), false));
        separator = language.alphabet().separator();
        width = (language.alphabet().codeCount() + 2) & ~1;
        bytesLeft = bytes;
        inside = intern(Attempts.INSIDE);
        atEdge = intern(Attempts.AT_EDGE);
    }

    /** Sets the number of residues that may be read from now on. */
    void allow(long steps) {
        stepsLeft = steps;
    }

    long stepsLeft() {
        return stepsLeft;
    }

    /** The end of the longest match at a start, which is the start itself if there is none, or {@link #UNDECIDED}. */
    int longestMatch(Chunk chunk, int start) {
        if (bytesLeft < 0) {
            return UNDECIDED;
        }
        byte[] codes = chunk.codes();
        int limit = (int) Math.min(chunk.end(), start + stepsLeft);
        int state = start == chunk.begin() || codes[start - 1] == separator ? atEdge : inside;
        int end = start;
        int position = start;
        while (true) {
            int[] known = moves;
            for (int next; position < limit && (next = known[state + codes[position]]) > UNKNOWN; ) {
                state = next;
                position++;
                end = (next & 1) == 0 ? end : position;
            }
            if (bytesLeft < 0 || (position == limit && limit < chunk.end())) {
                return UNDECIDED;
            }
            int code = position == limit ? separator : codes[position];
            int move = known[state + code];
            if (move != UNKNOWN) {
                stepsLeft -= position - start;
                return move == MATCHED_AT_EDGE ? position : end;
            }
            learn(state, code);
        }
    }

    private void learn(int state, int code) {
        Attempts from = rows.get(state / width);
        int move;
        if (code == separator) {
            move = from.matchedAtEdge() == Attempts.NONE ? DEAD : MATCHED_AT_EDGE;
        } else {
            Attempts target = construction.follow(from, code, from.count() == 0).target();
            move = target.count() == 0 ? DEAD : intern(target);
        }
        moves[state + code] = move;
    }

    /** No move leads to the first state, so its index can stand for {@link #UNKNOWN}. */
    private int intern(Attempts attempts) {
        Integer known = states.get(attempts);
        if (known != null) {
            return known;
        }
        int state = rows.size() * width + (attempts.matched() == Attempts.NONE ? 0 : 1);
        rows.add(attempts);
        states.put(attempts, state);
        if (moves.length < rows.size() * width) {
            moves = Arrays.copyOf(moves, 2 * rows.size() * width);
        }
        bytesLeft -= BYTES_PER_STATE + Integer.BYTES * (2L * width + attempts.nodes().length);
        return state;
    }
}
