package org.motifex.scan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.files.Output;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.scan.HitTables;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.SequenceSet;
import org.motifex.scan.table.HitFile;
import org.motifex.scan.table.HitOutlet;
import org.motifex.scan.table.HitSource;
import org.motifex.scan.table.HitTable;
import org.motifex.scan.table.QValues;
import org.motifex.scan.table.SearchedHits;
import org.motifex.scan.table.TableRecipe;

/** The tables of {@code motifex scan}, for the searches of Java programs. */
public final class JavaTables implements HitTables {
    @Override
    public List<ExtraColumn> columns(ScanPlan plan, Set<Step> steps) {
        try (HitTable table = table(plan, steps)) {
            return table.extraColumns();
        }
    }

    @Override
    public void scan(ScanPlan plan, Set<Step> steps, SequenceSet sequences, Consumer<? super Hit> hits) {
        try (HitTable table = table(plan, steps)) {
            table.run(sequences, HitOutlet.NONE, HitOutlet.of(hits));
        }
    }

    @Override
    public void write(
            ScanPlan plan, Set<Step> steps, SequenceSet sequences, Installed<HitWriter> writer, Output output) {
        try (HitTable table = table(plan, steps);
                HitFile file = HitFile.begin(
                        writer,
                        ScanCommand.layout(writer, table, plan.context().settings(), sequences),
                        plan.alphabet(),
                        output)) {
            table.run(sequences, HitOutlet.NONE, file);
        }
    }

    private static HitTable table(ScanPlan plan, Set<Step> steps) {
        Optional<QValues.Scope> scope = steps.contains(Step.Q_VALUES_OF_THE_RUN)
                ? Optional.of(QValues.Scope.RUN)
                : Optional.of(QValues.Scope.MOTIF).filter(unused -> steps.contains(Step.Q_VALUES_OF_EACH_MOTIF));
        TableRecipe recipe = new TableRecipe(
                "", scope, steps.contains(Step.BEST_HITS), steps.contains(Step.SIGNIFICANCE), Optional.empty());
        HitSource hits = new SearchedHits(plan);
        return new HitTable(hits, recipe.stages(hits));
    }
}
