package org.motifex.plugins.enrich;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Probability;
import org.motifex.api.command.Column;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Motif;
import org.motifex.toolkit.enrichment.Contrast;

/**
 * What was found for one motif: a row of the table.
 *
 * @param index the motif's place in the search
 * @param centralPValue none if there are no sites, or if the motif is tied to an end of the record
 */
record Enrichment(
        int index,
        Floor floor,
        Contrast contrast,
        Positions positions,
        Optional<Probability> centralPValue,
        Probability qValue) {

    static final List<Column> COLUMNS = List.of(
            Column.text("motif"),
            Column.text("name"),
            Column.decimal("score", 3),
            Column.integer("sequences"),
            Column.integer("controls"),
            Column.decimal("fold", 3),
            Column.probability("p_value", 5),
            Column.probability("q_value", 5),
            Column.probability("central_p_value", 5),
            Column.text("accuracy"));

    /** The q-value up to which a motif counts as enriched in the summary and the report. */
    static final double LEVEL = 0.05;

    private static final String NONE = "none";

    /** The results in the order of their p-values, with the q-values of Benjamini and Hochberg. */
    static List<Enrichment> ranked(List<Enrichment> results) {
        List<Enrichment> ranked = new ArrayList<>(results);
        ranked.sort(Comparator.comparing((Enrichment one) -> one.contrast.pValue())
                .thenComparing(one -> one.contrast.nominal()));
        Probability least = Probability.ONE;
        for (int rank = ranked.size(); rank > 0; rank--) {
            Enrichment one = ranked.get(rank - 1);
            least = least.min(one.contrast.pValue().times(ranked.size() / (double) rank));
            ranked.set(
                    rank - 1,
                    new Enrichment(one.index, one.floor, one.contrast, one.positions, one.centralPValue, least));
        }
        return ranked;
    }

    Motif motif() {
        return floor.motif();
    }

    boolean isSignificant() {
        return qValue.isAtMost(LEVEL);
    }

    List<Object> cells() {
        return List.of(
                motif().id(),
                motif().name(),
                contrast.score().isPresent() ? Score.toDouble(contrast.score().getAsInt()) : NONE,
                contrast.peaks(),
                contrast.controls(),
                contrast.fold(),
                contrast.pValue(),
                qValue,
                centralPValue.isPresent() ? centralPValue.get() : NONE,
                contrast.exactness().toString());
    }
}
