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
        return (Arrays.hashCode(cells) * 1021 + mark) * 0x9E3779B1 + context;
    }
}
