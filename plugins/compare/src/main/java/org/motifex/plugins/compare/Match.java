package org.motifex.plugins.compare;

import java.util.List;
import org.motifex.api.Probability;
import org.motifex.api.command.Column;
import org.motifex.api.search.Accuracy;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.similarity.Alignment;

/** The best alignment of a query with a target, and how surprising it is. */
record Match(
        Comparand query,
        Comparand target,
        Alignment alignment,
        double similarity,
        Probability pValue,
        Probability qValue) {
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

    List<Object> cells() {
        return List.of(
                query.motif().id(),
                query.motif().name(),
                target.motif().id(),
                target.motif().name(),
                alignment.offset(),
                String.valueOf(alignment.strand().symbol()),
                alignment.overlap(query.profile(), target.profile()),
                similarity,
                pValue,
                qValue,
                Accuracy.ESTIMATE.toString());
    }

    /** The target as it faces the query. */
    Profile facing() {
        return alignment.oriented(target.profile());
    }
}
