package org.motifex.api.command;

import java.util.List;

/** A table that is being written. */
@FunctionalInterface
public interface Table {
    /**
     * Adds a row with a cell of the {@link Column#type} for each column. A text in a column of numbers, such as {@code
     * none}, stands for a missing value.
     */
    void row(List<?> cells);

    /** Likewise. */
    default void row(Object... cells) {
        row(List.of(cells));
    }

    /**
     * Formats many rows on the calling thread, which may be any, and returns the step that adds them. A command with
     * millions of rows does this in the work of {@link CommandContext#inOrder}.
     */
    default Runnable prepare(List<? extends List<?>> rows) {
        return () -> rows.forEach(this::row);
    }
}
