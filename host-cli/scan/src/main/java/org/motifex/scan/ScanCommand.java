package org.motifex.scan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.WholeRecordLayout;
import org.motifex.files.Output;
import org.motifex.host.internal.command.Run;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.host.internal.sequence.SequenceSet;
import org.motifex.scan.shard.Shard;
import org.motifex.scan.shard.ShardWriter;
import org.motifex.scan.table.HitFile;
import org.motifex.scan.table.HitOutlet;
import org.motifex.scan.table.HitSource;
import org.motifex.scan.table.HitTable;
import org.motifex.scan.table.SearchedHits;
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
        SearchedHits hits = new SearchedHits(run.search().plan());
        Output output = Output.to("the results", run.results().stream());
        try (HitTable table = new HitTable(hits, recipe.stages(hits))) {
            HitWriter.Layout layout = layout(writer, table, run.settings(), sequences);
            if (shard.isPresent()) {
                boolean withResidues = layout instanceof WholeRecordLayout;
                writeShard(run, shard.get(), new ShardWriter(hits.plan(), shard.get(), recipe, withResidues, output));
            } else {
                try (HitFile file = HitFile.begin(writer, layout, hits.alphabet(), output)) {
                    writeTable(run, hits, table, file);
                }
            }
        }
        output.commit();
    }

    /** The writer's layout for a table, if it suits the way in which the sequences are read. */
    static HitWriter.Layout layout(
            Installed<HitWriter> writer, HitTable table, Settings settings, SequenceSet sequences) {
        HitWriter.Layout layout = writer.call(format -> format.layout(table.extraColumns(), settings));
        if (layout instanceof WholeRecordLayout && sequences.reading().isExcerpted()) {
            throw new UsageException(
                    "--format " + writer.name() + " shows whole records; choose another for --regions or --lift");
        }
        return layout;
    }

    private static void checkShard(Run run) {
        if (run.get(SharedOptions.REPORT).isPresent()) {
            throw new UsageException("--report needs the whole scan; leave out --report or --shard");
        }
        if (run.results().isScreen()) {
            throw new UsageException("a shard is not text; add -o FILE");
        }
    }

    private static void writeShard(Run run, Shard shard, ShardWriter share) {
        SequenceSet sequences = run.sequenceSet().orElseThrow();
        showProgress(run, share::found);
        SequenceCounts counts = share.write(
                sequences,
                new ShardWriter.Origin(
                        Release.version(),
                        run.all(SharedOptions.EXPRESSIONS),
                        run.motifInputs(),
                        run.settings(),
                        sequences.reading().ambiguity()));
        run.search().warnOfReading(sequences, counts);
        if (shard.number() > 1) {
            run.skipCheckOfFit();
        }
        run.results().summarise(ScanSummary.ofShard(shard, counts, share.found()));
    }

    private static void writeTable(Run run, HitSource hits, HitTable table, HitOutlet file) {
        SequenceSet sequences = run.sequenceSet().orElseThrow();
        Optional<ScanReport> report = run.results().report().map(page -> new ScanReport(page, run.search()));
        showProgress(run, table::found);
        Totals totals = table.run(
                report.map(page -> page.watch(sequences)).orElse(sequences),
                report.map(ScanReport::found).orElse(HitOutlet.NONE),
                report.map(page -> file.and(page.written())).orElse(file));
        run.search().warnOfReading(sequences, totals.counts());
        List<String> summary = ScanSummary.lines(hits, totals, table.found());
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
