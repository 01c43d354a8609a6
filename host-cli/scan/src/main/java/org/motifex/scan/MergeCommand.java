package org.motifex.scan;

import java.nio.file.Path;
import java.util.List;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.hit.HitWriter;
import org.motifex.files.Output;
import org.motifex.host.internal.command.Run;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.scan.shard.MergedShards;
import org.motifex.scan.table.HitFile;
import org.motifex.scan.table.HitOutlet;
import org.motifex.scan.table.HitTable;
import org.motifex.toolkit.Counts;

/** {@code motifex merge}. */
public final class MergeCommand implements Command {
    private static final Option<Path> SHARDS = Option.input(
                    "shards", "SHARDS", "Every file that 'scan --shard' wrote for one scan, in any order.")
            .asOperand()
            .repeatable()
            .required();

    @Override
    public String name() {
        return "merge";
    }

    @Override
    public String description() {
        return "Join the shards of a scan into the results of a single run.";
    }

    @Override
    public String details() {
        return "The shards carry the format and the other options that the scan was given. Neither "
                + "the motifs nor the sequences are read again.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "motifex scan -m lexa.jaspar --q-value --shard 1/2 -o 1.shard genome.fa.gz",
                "motifex scan -m lexa.jaspar --q-value --shard 2/2 -o 2.shard genome.fa.gz",
                "motifex merge 1.shard 2.shard");
    }

    @Override
    public List<Option<?>> arguments() {
        return List.of(SHARDS, SharedOptions.THREADS);
    }

    @Override
    public void run(CommandContext context) {
        Run run = (Run) context;
        try (MergedShards shards = new MergedShards(run.all(SHARDS), run.threads());
                HitTable table = new HitTable(shards, shards.recipe().stages(shards))) {
            Installed<HitWriter> writer =
                    run.catalog().named(PluginKind.HIT_WRITER, shards.recipe().format());
            run.results().declareFormat(writer.plugin(), "the scans --format");
            HitWriter.Layout layout = writer.call(format -> format.layout(table.extraColumns(), shards.settings()));
            run.results()
                    .progress(
                            () -> (double) table.found() / Math.max(1, shards.hits()),
                            () -> Counts.of(table.found(), "hit"));
            Output output = Output.to("the results", run.results().stream());
            try (HitFile file = HitFile.begin(writer, layout, shards.alphabet(), output)) {
                Totals totals = table.run(shards.sequences(), HitOutlet.NONE, file);
                ScanSummary.lines(shards, totals, table.found()).forEach(run.results()::summarise);
            }
            output.commit();
            shards.formatWarning().ifPresent(run::warn);
        }
    }
}
