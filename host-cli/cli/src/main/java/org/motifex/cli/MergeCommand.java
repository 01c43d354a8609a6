package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.motifex.api.hit.HitWriter;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.shard.MergedShards;
import org.motifex.host.internal.table.HitTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code motifex merge}. */
@Command(
        header = "Join the shards of a scan into the results of a single run.",
        description = "The shards carry the format and the other options that the scan was given. Neither the motifs"
                + " nor the sequences are read again.",
        footer = "%nExample:%n  motifex scan -m lexa.jaspar --q-value --shard 1/2 -o 1.shard genome.fa.gz%n"
                + "  motifex scan -m lexa.jaspar --q-value --shard 2/2 -o 2.shard genome.fa.gz%n"
                + "  motifex merge 1.shard 2.shard")
final class MergeCommand extends Subcommand {

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "SHARDS",
            description = "Every file that 'scan --shard' wrote for one scan, in any order.")
    List<Path> shardFiles = new ArrayList<>();

    @Mixin
    ThreadOptions threadOptions = new ThreadOptions();

    @Override
    void run(Invocation invocation) {
        MergedShards shards = new MergedShards(shardFiles, threadOptions.threads);
        Installed<HitWriter> writer = invocation
                .plugins()
                .named(PluginKind.HIT_WRITER, shards.recipe().format());
        invocation.checkEnding(invocation.outputFile().orElse(null), writer, "the scans --format");
        try (Output output = invocation.openOutput(shardFiles)) {
            HitTable table = new HitTable(shards, shards.recipe().stages(shards), writer);
            ProgressBar bar = invocation.showProgress(() -> new ProgressBar.State(
                    OptionalDouble.of((double) table.found() / Math.max(1, shards.hits())),
                    Counts.of(table.found(), "hit")));
            Totals totals;
            try (bar) {
                totals = table.write(shards.sequences(), output, Optional.empty());
            }
            output.commit();
            shards.formatWarning().ifPresent(invocation.terminal()::warn);
            ScanSummary.lines(shards, totals, table.found()).forEach(invocation::summarise);
        }
    }
}
