package org.motifex.plugins.stats;

import java.util.List;
import org.motifex.api.command.Column;
import org.motifex.toolkit.stats.Study;

/** The rows of a table in which the chance of a hit, as it is written, is above a level. */
record InsignificantRows(ChanceTable table, double level) implements StatsTable {

    @Override
    public List<Column> columns() {
        return table.columns();
    }

    @Override
    public List<List<Object>> rows(Study.Case subject) {
        int column = columns().indexOf(ChanceTable.AT_LEAST_ONE);
        return table.rows(subject).stream()
                .filter(row -> Double.parseDouble(ChanceTable.AT_LEAST_ONE.format(row.get(column))) > level)
                .toList();
    }
}
