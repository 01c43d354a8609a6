package org.motifex.plugins.compare;

import java.util.List;
import org.motifex.api.command.Column;
import org.motifex.api.search.Accuracy;
import org.motifex.toolkit.similarity.Match;

/** The table of {@code motifex compare}. */
final class MatchTable {
    static final List<Column> COLUMNS = List.of(
            Column.text("query"),
            Column.text("query_name"),
            Column.text("target"),
            Column.text("target_name"),
            Column.integer("offset"),
            Column.text("strand"),
            Column.integer("overlap"),
            Column.decimal("similarity", 3),
            Column.probability("p_value", 3),
            Column.probability("q_value", 3),
            Column.text("accuracy"));

    private MatchTable() {}

    static List<Object> cells(Match match) {
        return List.of(
                match.query().motif().id(),
                match.query().motif().name(),
                match.target().motif().id(),
                match.target().motif().name(),
                match.alignment().offset(),
                String.valueOf(match.alignment().strand().symbol()),
                match.alignment()
                        .overlap(match.query().profile(), match.target().profile()),
                match.similarity(),
                match.pValue(),
                match.qValue(),
                Accuracy.ESTIMATE.toString());
    }
}
