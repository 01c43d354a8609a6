package org.motifex.plugins.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.motifex.api.command.Column;
import org.motifex.toolkit.stats.Study;

/** A table with one more column, which follows all its own but that of accuracy. */
record LabelledTable(StatsTable table, String heading, Function<Study.Case, String> label) implements StatsTable {
    static StatsTable withComposition(StatsTable table) {
        return new LabelledTable(table, "composition", Study.Case::composition);
    }

    @Override
    public List<Column> columns() {
        return beforeLast(table.columns(), Column.text(heading));
    }

    @Override
    public List<List<Object>> rows(Study.Case subject) {
        return table.rows(subject).stream()
                .map(row -> beforeLast(row, label.apply(subject)))
                .toList();
    }

    private static <T> List<T> beforeLast(List<T> items, T item) {
        List<T> all = new ArrayList<>(items);
        all.add(items.size() - 1, item);
        return all;
    }
}
