package org.motifex.plugins.discover;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.motifex.api.command.Column;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.Finding;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.search.Accuracy;

/**
 * The table of {@code motifex discover}: a row for each finding. The method's own columns are in the middle, but those
 * that it lists after its accuracy come last, so that it can gain columns without moving any.
 */
record FindingsTable(List<Column> columns, List<List<Object>> rows) {
    static FindingsTable of(Discovery found, List<FoundMotif> motifs, boolean named) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.integer("rank"),
                Column.text("consensus"),
                Column.decimal("score", 3),
                Column.probability("p_value", 5)));
        List<Column> own = found.columns().stream()
                .filter(column -> !column.equals(ExtraColumn.ACCURACY))
                .map(Column::of)
                .toList();
        columns.addAll(own.subList(0, middle(found)));
        columns.add(Column.decimal("cutoff", 3));
        columns.add(Column.of(ExtraColumn.ACCURACY));
        if (named) {
            columns.addAll(List.of(
                    Column.text("known_motif"), Column.text("known_name"), Column.probability("known_p_value", 3)));
        }
        columns.addAll(own.subList(middle(found), own.size()));
        return new FindingsTable(
                columns,
                IntStream.range(0, motifs.size())
                        .mapToObj(index -> row(found, index, motifs.get(index)))
                        .toList());
    }

    private static List<Object> row(Discovery found, int index, FoundMotif motif) {
        Finding finding = motif.finding();
        List<String> extras = new ArrayList<>(finding.extras());
        int stated = found.columns().indexOf(ExtraColumn.ACCURACY);
        String accuracy = stated < 0 ? Accuracy.ESTIMATE.toString() : extras.remove(stated);
        List<Object> row = new ArrayList<>(List.of(index + 1, finding.consensus(), finding.score(), finding.pValue()));
        row.addAll(extras.subList(0, middle(found)));
        OptionalInt cutoff = motif.sites().cutoff();
        row.add(cutoff.isPresent() ? cutoff.getAsInt() / 1000.0 : "none");
        row.add(accuracy);
        motif.known()
                .ifPresent(match -> row.addAll(List.of(
                        match.target().motif().id(), match.target().motif().name(), match.pValue())));
        row.addAll(extras.subList(middle(found), extras.size()));
        return row;
    }

    private static int middle(Discovery found) {
        int stated = found.columns().indexOf(ExtraColumn.ACCURACY);
        return stated < 0 ? found.columns().size() : stated;
    }
}
