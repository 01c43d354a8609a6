package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.motifex.api.command.Column;
import org.motifex.api.command.Results;
import org.motifex.api.command.Table;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.model.Score;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

/**
 * The rows of effects.
 *
 * @param ofSample whether they name a haplotype and its neighbouring variants
 * @param statesAccuracy whether they say what their p-values are, since not all are exact
 */
record EffectTable(Alphabet alphabet, boolean ofSample, boolean statesAccuracy) {
    private static final String NO_NUMBER = "none";
    private static final String NO_TEXT = ".";

    List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("sequence"),
                Column.integer("position"),
                Column.text("id"),
                Column.text("ref"),
                Column.text("alt"),
                Column.text("motif"),
                Column.text("name"),
                Column.text("effect"),
                Column.decimal("log10_ratio", 3),
                Column.decimal("ref_score", 3),
                Column.decimal("alt_score", 3),
                Column.probability("ref_p_value", 5),
                Column.probability("alt_p_value", 5),
                Column.integer("ref_start"),
                Column.integer("alt_start"),
                Column.text("ref_strand"),
                Column.text("alt_strand"),
                Column.text("ref_match"),
                Column.text("alt_match")));
        if (ofSample) {
            columns.addAll(List.of(Column.text("haplotype"), Column.text("neighbours")));
        }
        if (statesAccuracy) {
            columns.add(Column.of(ExtraColumn.ACCURACY));
        }
        return columns;
    }

    List<Object> cells(Effect effect) {
        Change change = effect.change();
        VcfRecord record = change.record();
        List<Object> cells = Arrays.asList(
                record.sequence(),
                record.position(),
                record.id(),
                record.ref(),
                change.spelling(),
                effect.target().motif().id(),
                effect.target().motif().name(),
                effect.kind().toString(),
                effect.log10Ratio(),
                score(effect.ref()),
                score(effect.alt()),
                Effect.pValue(effect.ref()),
                Effect.pValue(effect.alt()),
                start(effect.ref(), change.ref()),
                start(effect.alt(), change.alt()),
                strand(effect.ref()),
                strand(effect.alt()),
                match(effect.ref(), change.ref()),
                match(effect.alt(), change.alt()));
        if (!ofSample && !statesAccuracy) {
            return cells;
        }
        List<Object> more = new ArrayList<>(cells);
        if (ofSample) {
            more.addAll(List.of(change.haplotype(), neighbours(effect)));
        }
        if (statesAccuracy) {
            more.add(effect.target().distribution().accuracy().toString());
        }
        return more;
    }

    private static Object score(Optional<Window> window) {
        return window.isPresent() ? Score.toDouble(window.get().score()) : NO_NUMBER;
    }

    private static Object start(Optional<Window> window, Allele allele) {
        return window.isPresent() ? allele.position(window.get().start()) : NO_NUMBER;
    }

    private static String strand(Optional<Window> window) {
        if (window.isEmpty()) {
            return NO_TEXT;
        }
        return window.get().strand() == Strand.FORWARD ? "+" : "-";
    }

    private String match(Optional<Window> window, Allele allele) {
        return window.isPresent() ? window.get().letters(allele, alphabet) : NO_TEXT;
    }

    /** The positions of the other variants that lie in either allele's best window. */
    private static String neighbours(Effect effect) {
        Change change = effect.change();
        String positions = change.neighbours().stream()
                .filter(other -> overlaps(effect.alt(), other.from(), other.to())
                        || overlaps(
                                effect.ref(),
                                index(other.edit().start(), change),
                                index(other.edit().end(), change)))
                .map(other -> Long.toString(other.edit().position()))
                .collect(Collectors.joining(","));
        return positions.isEmpty() ? NO_TEXT : positions;
    }

    private static long index(long position, Change change) {
        return position - change.ref().start() + change.ref().from();
    }

    private static boolean overlaps(Optional<Window> window, long from, long to) {
        return window.isPresent() && window.get().start() < to && window.get().end() > from;
    }

    EffectWriter writer(Results results) {
        Table table = results.table(columns());
        return (batch, effects) ->
                table.prepare(effects.stream().map(this::cells).toList());
    }
}
