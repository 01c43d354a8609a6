package org.motifex.plugins.fuzzy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A state of an edit automaton: cells of dynamic programming, a Markov context and one more number. */
final class State {
    final byte[] cells;
    final int context;
    final int mark;

    State(byte[] cells, int context, int mark) {
        this.cells = cells;
        this.context = context;
        this.mark = mark;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State that
                && context == that.context
                && mark == that.mark
                && Arrays.equals(cells, that.cells);
    }

    @Override
    public int hashCode() {
        // Arrays.hashCode collides often, since the cells take few values and one of them is near 3 x 31.
        long hash = (long) context << Integer.SIZE | mark;
        for (byte cell : cells) {
            hash = hash * 0x9E3779B97F4A7C15L + cell;
        }
        return Long.hashCode(hash);
    }
}
