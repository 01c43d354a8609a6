package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.WholeRecordLayout;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.io.Compression;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.report.ScanDigest;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.scan.Shard;
import org.motifex.host.internal.sequence.Census;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.host.internal.shard.ShardWriter;
import org.motifex.host.internal.table.HitTable;
import org.motifex.host.internal.table.TableRecipe;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code motifex scan}. */
@Command(
        header = "Find motifs in sequences, each hit with its p-value.",
        description =
                "Positions are 1-based, inclusive and on the forward strand. The p-value of a hit is the chance of"
                        + " its score or more at one position of random sequence.",
        footer = "%nExample:%n  motifex scan -m lexa.jaspar -p 1e-7 --format bed genome.fa.gz")
final class ScanCommand extends Subcommand {

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "SEQUENCES",
            description = "Sequence files, plain or compressed; - is standard input.")
    List<Path> sequenceFiles = new ArrayList<>();

    @Mixin
    SearchOptions searchOptions = new SearchOptions();

    @Mixin
    ReadingOptions readingOptions = new ReadingOptions();

    @Mixin
    TableOptions tableOptions = new TableOptions();

    @Option(
            names = "--shard",
            order = 150,
            paramLabel = "I/N",
            converter = Values.ShardChoice.class,
            description = "Scan only the Ith of N equal shares, and write a file for 'motifex merge'.")
    @Nullable
    Shard shard;

    @Mixin
    ReportOptions reportOptions = new ReportOptions();

    @Override
    List<PluginKind<?>> pluginKinds() {
        return List.of(
                PluginKind.MOTIF_CLASS,
                PluginKind.MOTIF_FORMAT,
                PluginKind.HIT_WRITER,
                PluginKind.METHOD,
                PluginKind.ENGINE,
                PluginKind.REGEX_ENGINE);
    }

    @Override
    void run(Invocation invocation) {
        TableRecipe recipe = tableOptions.recipe(invocation);
        checkShard(invocation);
        Installed<HitWriter> writer = invocation.plugin(PluginKind.HIT_WRITER, tableOptions.format);
        if (shard == null) {
            invocation.checkEnding(invocation.outputFile().orElse(null), writer, "--format");
        } else if (invocation
                .outputFile()
                .filter(file -> Compression.isAskedBy(file.toString()))
                .isPresent()) {
            throw invocation.badUsage(
                    "a shard cannot be compressed, because merge reads it in place; choose another ending");
        }
        try (SequenceFiles sequences = readingOptions.open(sequenceFiles, searchOptions.threads(), invocation)) {
            SearchOptions.Setup setup = searchOptions.setUp(invocation, Optional.of(sequences));
            List<Path> inputs = new ArrayList<>(setup.inputs());
            inputs.addAll(sequenceFiles);
            inputs.addAll(readingOptions.inputs());
            try (Output output = invocation.openOutput(inputs);
                    Output page = reportOptions.open(invocation, inputs)) {
                ScanPlan plan = setup.plan();
                plan.unreachableWarning().ifPresent(invocation.terminal()::warn);
                plan.floodWarning().ifPresent(invocation.terminal()::warn);
                boolean withResidues =
                        writer.call(chosen -> chosen.layout(plan.extraColumns())) instanceof WholeRecordLayout;
                if (withResidues && sequences.reading().isExcerpted()) {
                    throw invocation.badUsage("--format " + writer.name()
                            + " shows whole records; choose another for --regions or --lift");
                }
                if (shard != null) {
                    ShardWriter share = new ShardWriter(plan, shard, recipe, withResidues, output);
                    Census census = withProgress(
                            sequences,
                            share::found,
                            invocation,
                            () -> share.write(sequences, origin(setup, invocation)));
                    output.commit();
                    readingOptions.warn(plan.motifs(), census, invocation);
                    if (shard.number() == 1) {
                        searchOptions.backgroundOptions.warnOfMisfit(invocation);
                    }
                    invocation.summarise(ScanSummary.ofShard(shard, census, share.found()));
                    return;
                }
                HitTable table = new HitTable(plan, recipe.stages(plan), writer);
                Optional<ScanReport> report = reportOptions
                        .page(invocation)
                        .map(empty -> new ScanReport(empty, setup.gallery(invocation), new ScanDigest(plan)));
                Optional<ScanDigest> digest = report.map(ScanReport::digest);
                SequenceSource watched =
                        digest.map(wanted -> wanted.watch(sequences)).orElse(sequences);
                Totals totals =
                        withProgress(sequences, table::found, invocation, () -> table.write(watched, output, digest));
                output.commit();
                readingOptions.warn(plan.motifs(), totals.census(), invocation);
                searchOptions.backgroundOptions.warnOfMisfit(invocation);
                List<String> summary = ScanSummary.lines(plan, totals, table.found());
                report.ifPresent(wanted -> page.write(wanted.render(summary, totals, table.extraColumns())));
                page.commit();
                summary.forEach(invocation::summarise);
            }
        }
    }

    private void checkShard(Invocation invocation) {
        if (shard != null && reportOptions.file != null) {
            throw invocation.badUsage("--report needs the whole scan; leave out --report or --shard");
        }
        if (shard != null
                && invocation.outputFile().isEmpty()
                && invocation.terminal().outIsScreen()) {
            throw invocation.badUsage("a shard is not text; add -o FILE");
        }
    }

    private ShardWriter.Origin origin(SearchOptions.Setup setup, Invocation invocation) {
        return new ShardWriter.Origin(
                String.valueOf(Main.class.getPackage().getImplementationVersion()),
                searchOptions.motifOptions.definitions,
                setup.inputs(),
                invocation.settings(),
                readingOptions.ambiguity);
    }

    private static <T> T withProgress(
            SequenceFiles sequences, LongSupplier found, Invocation invocation, Supplier<T> scan) {
        OptionalLong size = sequences.size();
        ProgressBar bar = invocation.showProgress(() -> new ProgressBar.State(
                size.stream()
                        .mapToDouble(total -> (double) sequences.bytesRead() / total)
                        .findAny(),
                Counts.of(sequences.bytesRead() >> 20) + " MB read, " + Counts.of(found.getAsLong(), "hit")));
        try (bar) {
            return scan.get();
        }
    }
}
