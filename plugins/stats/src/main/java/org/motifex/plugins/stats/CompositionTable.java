package org.motifex.plugins.stats;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.command.Column;
import org.motifex.toolkit.stats.Study;

/** A table that compares compositions. Their column follows all the table's own but that of accuracy. */
record CompositionTable(StatsTable table) implements StatsTable {
    @Override
    public List<Column> columns() {
        return beforeLast(table.columns(), Column.text("composition"));
    }

    @Override
    public List<List<Object>> rows(Study.Case subject) {
        return table.rows(subject).stream()
                .map(row -> beforeLast(row, subject.composition()))
                .toList();
    }

    private static <T> List<T> beforeLast(List<T> items, T item) {
        List<T> all = new ArrayList<>(items);
        all.add(items.size() - 1, item);
        return all;
    }
}
