package org.motifex.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Utf8Text;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.discovery.Finding;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.WholeRecordLayout;
import org.motifex.api.motif.Matrix;
import org.motifex.api.search.Accuracy;
import org.motifex.host.internal.discovery.DiscoveryRun;
import org.motifex.host.internal.discovery.ScoredSites;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.table.RecordSpool;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code motifex discover}. */
@Command(
        header = "Find motifs that the sequences have in common.",
        description = "The column cutoff is the --score at which a scan with the saved matrix finds all its sites.",
        footer = "%nExample:%n  motifex discover --method consensus --width 16..22 --save-motifs found.meme peaks.fa")
final class DiscoverCommand extends Subcommand {

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "SEQUENCES",
            description = "Sequence files, plain or compressed; - is standard input.")
    List<Path> sequenceFiles = new ArrayList<>();

    @Mixin
    DiscoveryOptions discoveryOptions = new DiscoveryOptions(null);

    @Option(names = "--save-motifs", order = 100, paramLabel = "FILE", description = "Write the matrices, for scan -m.")
    @Nullable
    Path motifFile;

    @Option(names = "--motif-format", order = 101, paramLabel = "NAME", description = "Their format; meme by default.")
    String motifFormat = "meme";

    @Option(
            names = "--save-sites",
            order = 102,
            paramLabel = "FILE",
            description = "Write the sites, as scan writes hits.")
    @Nullable
    Path siteFile;

    @Option(
            names = "--site-format",
            order = 103,
            paramLabel = "NAME",
            description = "Their hit writer; tsv by default.")
    String siteFormat = "tsv";

    @Mixin
    ReportOptions reportOptions = new ReportOptions();

    @Override
    List<PluginKind<?>> pluginKinds() {
        return List.of(PluginKind.DISCOVERY);
    }

    @Override
    void run(Invocation invocation) {
        Installed<DiscoveryMethod> method = discoveryOptions.method(invocation);
        MatrixText matrixText = MatrixText.in(motifFormat, invocation);
        Installed<HitWriter> hitWriter = invocation.plugin(PluginKind.HIT_WRITER, siteFormat);
        invocation.checkEnding(motifFile, matrixText.format(), "--motif-format");
        invocation.checkEnding(siteFile, hitWriter, "--site-format");
        List<Path> inputs = discoveryOptions.inputs(sequenceFiles, invocation);

        checkSideOutputs(invocation);

        // Every output is opened first, so that a name that cannot be written does not cost a long search.
        try (SequenceFiles files = new SequenceFiles(sequenceFiles, invocation.plugins(), invocation::warnOnce);
                Output table = invocation.openOutput(inputs);
                Output motifs = invocation.openSideOutput(motifFile, inputs);
                Output sites = invocation.openSideOutput(siteFile, inputs);
                Output page = reportOptions.open(invocation, inputs)) {
            DiscoveryRun run = discoveryOptions.prepare(files, invocation);
            Discovery found = discoveryOptions.search(run, method, invocation);

            Consumer<String> notes = motifFile == null ? note -> {} : invocation.terminal()::warn;
            String text = found.findings().isEmpty()
                    ? ""
                    : matrixText.write(
                            found.findings().stream().map(Finding::matrix).toList(), notes);
            List<Matrix> saved = text.isEmpty() ? List.of() : matrixText.readBack(text);
            List<ScoredSites> scored = IntStream.range(0, saved.size())
                    .mapToObj(rank -> ScoredSites.of(found.findings().get(rank), saved.get(rank), run))
                    .toList();

            List<List<String>> rows = rows(found, scored);
            Table findings = new Table(table, header(found));
            rows.forEach(findings::row);
            motifs.write(text);
            writeSites(hitWriter, found, scored, run, sites);
            reportOptions
                    .page(invocation)
                    .ifPresent(empty ->
                            page.write(new DiscoveryReport(run, found, scored).render(empty, header(found), rows)));
            Stream.of(motifs, sites, page, table).forEach(Output::commit);
            invocation.summarise("sequences   " + Counts.of(run.sequences().size()) + " of "
                    + run.run().alphabet());
            invocation.summarise("background  " + run.run().background());
        }
    }

    private void checkSideOutputs(Invocation invocation) {
        Set<Path> named = new HashSet<>();
        for (Path file : Stream.of(motifFile, siteFile, reportOptions.file)
                .filter(Objects::nonNull)
                .toList()) {
            if (!Output.isSpecial(file) && !named.add(file.toAbsolutePath().normalize())) {
                throw invocation.badUsage(file + " is named for two outputs");
            }
        }
    }

    private static List<String> header(Discovery found) {
        List<String> header = new ArrayList<>(List.of("rank", "consensus", "score", "p_value"));
        found.columns().stream()
                .filter(column -> !column.equals(ExtraColumn.ACCURACY))
                .forEach(column -> header.add(column.name()));
        header.add("cutoff");
        header.add(ExtraColumn.ACCURACY.name());
        return header;
    }

    private static List<List<String>> rows(Discovery found, List<ScoredSites> scored) {
        List<List<String>> rows = new ArrayList<>();
        for (Finding finding : found.findings()) {
            List<String> row = new ArrayList<>(List.of(
                    Integer.toString(rows.size() + 1),
                    finding.consensus(),
                    BigDecimal.valueOf(finding.score())
                            .setScale(3, RoundingMode.HALF_EVEN)
                            .toPlainString(),
                    finding.pValue().toString()));
            List<String> extras = new ArrayList<>(finding.extras());
            int stated = found.columns().indexOf(ExtraColumn.ACCURACY);
            String accuracy = stated < 0 ? Accuracy.ESTIMATE.toString() : extras.remove(stated);
            row.addAll(extras);
            row.add(StatsTable.cell(scored.get(rows.size()).cutoff()));
            row.add(accuracy);
            rows.add(row);
        }
        return rows;
    }

    private static void writeSites(
            Installed<HitWriter> writer, Discovery found, List<ScoredSites> scored, DiscoveryRun run, Output output) {
        HitWriter.Layout layout = writer.call(format -> format.layout(found.siteColumns()));
        Stream<Hit> hits = scored.stream().flatMap(sites -> sites.hits().stream());
        writer.run(unused -> output.write(layout.header()));
        if (layout instanceof WholeRecordLayout whole) {
            RecordSpool.write(writer, whole, run.loaded(), hits, output);
        } else {
            Utf8Text text = new Utf8Text();
            writer.run(unused -> hits.forEach(hit -> layout.append(hit, text)));
            output.write(text);
        }
    }
}
