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
}
