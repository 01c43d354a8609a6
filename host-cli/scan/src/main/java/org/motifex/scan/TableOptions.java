package org.motifex.scan;

import java.util.List;
import java.util.Optional;
import org.motifex.api.Parameter;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.UsageException;
import org.motifex.scan.table.QValues;
import org.motifex.scan.table.TableRecipe;

/** What becomes of hits on their way to the output. */
final class TableOptions {
    static final Option<String> FORMAT = Option.of(Parameter.text("format", "NAME", "The hit writer; tsv by default."))
            .byDefault("tsv");
    private static final Option<Boolean> Q_VALUE =
            Option.flag("q-value", "Append Benjamini-Hochberg q-values, over all windows tested.");
    private static final Option<QValues.Scope> Q_SCOPE = Option.choice(
            "q-scope",
            "SCOPE",
            "Correct among the windows of each motif (default) or of the whole run. Implies --q-value.",
            QValues.Scope.class);
    private static final Option<Boolean> BEST = Option.flag(
            "best", "Give only the best hit of each motif in each sequence, and append the count of its hits.");
    private static final Option<Boolean> SIGNIFICANCE = Option.flag(
            "significance", "Append the chance of a match as good anywhere in a random record of the same length.");
    private static final Option<Long> WINDOW =
            Option.length("window", "W", "Instead of hits, report regions where the motifs gather within W residues.");
    private static final Option<Double> WINDOW_THRESHOLD = Option.of(Parameter.probability("window-threshold", ""))
            .describedAs(
                    "T", "The highest product of the motifs' significances in a window, each for its best hit there.");

    static final List<Option<?>> ALL = List.of(FORMAT, Q_VALUE, Q_SCOPE, BEST, SIGNIFICANCE, WINDOW, WINDOW_THRESHOLD);

    private TableOptions() {}

    static TableRecipe recipe(CommandContext context) {
        Optional<Long> window = context.get(WINDOW);
        Optional<Double> threshold = context.get(WINDOW_THRESHOLD);
        Optional<QValues.Scope> scope =
                context.get(Q_SCOPE).or(() -> Optional.of(QValues.Scope.MOTIF).filter(unused -> context.isOn(Q_VALUE)));
        if (window.isPresent() != threshold.isPresent()) {
            throw new UsageException("--window and --window-threshold go together; give both");
        }
        if (window.isPresent() && (scope.isPresent() || context.isOn(BEST) || context.isOn(SIGNIFICANCE))) {
            throw new UsageException(
                    "--window reports regions, not hits; leave out --q-value, --best and --significance");
        }
        return new TableRecipe(
                context.value(FORMAT),
                scope,
                context.isOn(BEST),
                context.isOn(SIGNIFICANCE),
                window.map(width -> new TableRecipe.Regions(width, threshold.orElseThrow())));
    }
}
