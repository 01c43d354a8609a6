package org.motifex.scan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.WholeRecordLayout;
import org.motifex.files.Compression;
import org.motifex.files.Output;
import org.motifex.host.internal.command.Run;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.scan.Shard;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.host.internal.sequence.SequenceSet;
import org.motifex.scan.shard.ShardWriter;
import org.motifex.scan.table.HitTable;
import org.motifex.scan.table.TableRecipe;
import org.motifex.toolkit.Counts;

/** {@code motifex scan}. */
public final class ScanCommand implements Command {
    private static final Option<Shard> SHARD = Option.of(
            "shard", "I/N", "Scan only the Ith of N equal shares, and write a file for 'motifex merge'.", Shard::parse);

    @Override
    public String name() {
        return "scan";
    }

    @Override
    public String description() {
        return "Find motifs in sequences, each hit with its p-value.";
    }

    @Override
    public String details() {
        return "Positions are 1-based, inclusive and on the forward strand. The p-value of a hit is "
                + "the chance of its score or more at one position of random sequence.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex scan -m lexa.jaspar -p 1e-7 --format bed genome.fa.gz");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                List.of(SharedOptions.SEQUENCES.required()),
                SharedOptions.SEARCH,
                SharedOptions.READING,
                TableOptions.ALL,
                List.of(SHARD, SharedOptions.REPORT));
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(HitWriter.class);
    }

    @Override
    public void run(CommandContext context) {
        Run run = (Run) context;
        TableRecipe recipe = TableOptions.recipe(run);
        Optional<Shard> shard = run.get(SHARD);
        Installed<HitWriter> writer = run.catalog().chosen(PluginKind.HIT_WRITER, recipe.format());
        if (shard.isPresent()) {
            checkShard(run);
        } else {
            run.results().declareFormat(writer.plugin(), "--format");
        }
        SequenceSet sequences = run.sequenceSet().orElseThrow();
        ScanPlan plan = run.search().plan();
        boolean withResidues =
                writer.call(chosen -> chosen.layout(plan.extraColumns(), run.settings())) instanceof WholeRecordLayout;
        if (withResidues && sequences.reading().isExcerpted()) {
            throw new UsageException(
                    "--format " + writer.name() + " shows whole records; choose another for --regions or --lift");
        }
        Output output = Output.to("the results", run.results().stream());
        if (shard.isPresent()) {
            writeShard(run, shard.get(), new ShardWriter(plan, shard.get(), recipe, withResidues, output));
        } else {
            writeTable(run, new HitTable(plan, recipe.stages(plan), writer, run.settings()), output);
        }
        output.commit();
    }

    private static void checkShard(Run run) {
        if (run.get(SharedOptions.REPORT).isPresent()) {
            throw new UsageException("--report needs the whole scan; leave out --report or --shard");
        }
        if (run.results().isScreen()) {
            throw new UsageException("a shard is not text; add -o FILE");
        }
        if (run.results()
                .path()
                .filter(file -> Compression.isAskedBy(file.toString()))
                .isPresent()) {
            throw new UsageException(
                    "a shard cannot be compressed, because merge reads it in place; choose another ending");
        }
    }

    private static void writeShard(Run run, Shard shard, ShardWriter share) {
        SequenceSet sequences = run.sequenceSet().orElseThrow();
        showProgress(run, share::found);
        SequenceCounts census = share.write(
                sequences,
                new ShardWriter.Origin(
                        Release.version(),
                        run.all(SharedOptions.EXPRESSIONS),
                        run.motifInputs(),
                        run.settings(),
                        sequences.reading().ambiguity()));
        run.search().warnOfReading(sequences, census);
        if (shard.number() > 1) {
            run.skipCheckOfFit();
        }
        run.results().summarise(ScanSummary.ofShard(shard, census, share.found()));
    }

    private static void writeTable(Run run, HitTable table, Output output) {
        SequenceSet sequences = run.sequenceSet().orElseThrow();
        Optional<ScanReport> report = run.results().report().map(page -> new ScanReport(page, run.search()));
        showProgress(run, table::found);
        Totals totals =
                table.write(report.map(wanted -> wanted.watch(sequences)).orElse(sequences), output, report);
        run.search().warnOfReading(sequences, totals.census());
        List<String> summary = ScanSummary.lines(run.search().plan(), totals, table.found());
        report.ifPresent(wanted -> wanted.fill(summary, totals, table.extraColumns()));
        summary.forEach(run.results()::summarise);
    }

    private static void showProgress(Run run, LongSupplier found) {
        SequenceSet sequences = run.sequenceSet().orElseThrow();
        OptionalLong size = sequences.size();
        run.results()
                .progress(
                        () -> size.isPresent() ? (double) sequences.bytesRead() / size.getAsLong() : Double.NaN,
                        () -> Counts.of(sequences.bytesRead() >> 20) + " MB read, "
                                + Counts.of(found.getAsLong(), "hit"));
    }
}
