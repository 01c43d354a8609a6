package org.motifex.toolkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitAnnotation;
import org.motifex.api.hit.HitPart;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.Target;

/** The extra columns that a scan's motifs call for: parts, the kind of p-value, then those of their annotations. */
public final class HitExtras {
    private static final ExtraColumn P_VALUE_KIND = new ExtraColumn("p_value_kind", false);
    private static final Set<String> TAKEN = Set.of(
            "sequence",
            "start",
            "end",
            "strand",
            "motif",
            "name",
            "score",
            "p_value",
            "match",
            "parts",
            "p_value_kind",
            "q_value",
            "count",
            "significance",
            "accuracy");

    private final boolean anyParts;
    private final boolean anyInexact;
    private final List<ExtraColumn> annotated;

    /** Compiled only by a run that has annotations. */
    private static final class Syntax {
        static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(_[a-z0-9]+)*");
        static final Pattern NUMBER = Pattern.compile("(-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?)?");

        private Syntax() {}
    }

    /**
     * The columns for some motifs.
     *
     * @throws InputException if an annotation declares a column that cannot be added
     */
    public HitExtras(List<Target> targets) {
        boolean parts = false;
        boolean inexact = false;
        Map<String, ExtraColumn> declared = new LinkedHashMap<>();
        for (Target target : targets) {
            Motif motif = target.motif();
            parts |= motif.model().hasParts();
            inexact |= target.distribution().accuracy() != Accuracy.EXACT;
            Optional<HitAnnotation> annotation = motif.model().attachment(HitAnnotation.class);
            if (annotation.isPresent()) {
                parts |= annotation.get().addsParts();
                annotation.get().columns().forEach(column -> declare(column, motif, declared));
            }
        }
        anyParts = parts;
        anyInexact = inexact;
        annotated = List.copyOf(declared.values());
    }

    private static void declare(ExtraColumn column, Motif motif, Map<String, ExtraColumn> declared) {
        String name = column.name();
        if (!Syntax.NAME.matcher(name).matches()) {
            throw fault(motif, "adds the column '" + name + "', which is not lower-case words joined by underscores");
        }
        if (TAKEN.contains(name)) {
            throw fault(motif, "adds the column '" + name + "', which Motifex has already");
        }
        if (!declared.computeIfAbsent(name, absent -> column).equals(column)) {
            throw new InputException(
                    motif.id() + " and an earlier motif add the column '" + name + "', one as numbers and one as text",
                    "search for them in separate runs");
        }
    }

    /** The columns, in order. */
    public List<ExtraColumn> columns() {
        return List.copyOf(inOrder(ExtraColumn.PARTS, P_VALUE_KIND, annotated));
    }

    /** Those of some extra columns that annotations declared. */
    public static List<ExtraColumn> annotatedAmong(List<ExtraColumn> columns) {
        return columns.stream().filter(column -> !TAKEN.contains(column.name())).toList();
    }

    /**
     * A hit with its extras, and with any parts that its annotation adds.
     *
     * @param reported the values that its matcher gave, if any
     * @throws InputException if its values do not fit the columns that its annotation declares
     */
    public Hit complete(Hit hit, Target target, List<String> reported) {
        if (!anyParts && !anyInexact && annotated.isEmpty()) {
            return hit;
        }
        List<HitPart> parts = hit.parts();
        List<String> values = Collections.nCopies(annotated.size(), "");
        Optional<HitAnnotation> annotation = hit.motif().model().attachment(HitAnnotation.class);
        if (annotation.isPresent()) {
            HitAnnotation own = annotation.get();
            if (own.addsParts()) {
                parts = Stream.concat(parts.stream(), own.parts(hit).stream()).toList();
            }
            values = placed(
                    reported.isEmpty() ? own.values(with(hit, parts, List.of())) : reported,
                    own.columns(),
                    hit.motif());
        }
        String listed =
                parts.isEmpty() ? "" : parts.stream().map(HitPart::toString).collect(Collectors.joining(","));
        Accuracy accuracy = target.distribution().accuracy();
        // A bound on the chance of a pattern's product says nothing of the product itself.
        boolean product = hit.motif().model().isScoredByPValue() && accuracy != Accuracy.EXACT;
        return with(hit, parts, inOrder(listed, (product ? Accuracy.ESTIMATE : accuracy).toString(), values));
    }

    /** One annotation's values, each in the place that its column has among those of all annotations. */
    private List<String> placed(List<String> values, List<ExtraColumn> columns, Motif motif) {
        if (values.size() != columns.size()) {
            throw fault(
                    motif, "gave " + Counts.of(values.size(), "value") + " for " + Counts.of(columns.size(), "column"));
        }
        List<String> placed = new ArrayList<>(Collections.nCopies(annotated.size(), ""));
        for (int i = 0; i < values.size(); i++) {
            ExtraColumn column = columns.get(i);
            if (column.numeric() && !Syntax.NUMBER.matcher(values.get(i)).matches()) {
                throw fault(motif, "gave '" + values.get(i) + "' for the numeric column " + column.name());
            }
            placed.set(annotated.indexOf(column), values.get(i));
        }
        return placed;
    }

    private <T> List<T> inOrder(T parts, T kind, List<T> own) {
        if (own.isEmpty()) {
            List<T> kinds = anyInexact ? List.of(kind) : List.of();
            return !anyParts ? kinds : anyInexact ? List.of(parts, kind) : List.of(parts);
        }
        List<T> cells = new ArrayList<>(inOrder(parts, kind, List.<T>of()));
        cells.addAll(own);
        return cells;
    }

    /** A hit with other parts and extras. */
    public static Hit with(Hit hit, List<HitPart> parts, List<String> extras) {
        return with(hit, hit.pValue(), parts, extras);
    }

    /** Likewise with another p-value. */
    public static Hit with(Hit hit, Probability pValue, List<HitPart> parts, List<String> extras) {
        return new Hit(
                hit.sequence(),
                hit.start(),
                hit.end(),
                hit.strand(),
                hit.motif(),
                hit.thousandths(),
                pValue,
                hit.match(),
                parts,
                extras);
    }

    private static InputException fault(Motif motif, String cause) {
        return new InputException(
                "the class of the motif " + motif.id() + " " + cause, "tell the author of its plugin");
    }
}
