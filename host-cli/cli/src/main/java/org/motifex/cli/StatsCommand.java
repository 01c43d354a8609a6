package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.sequence.Intervals;
import org.motifex.host.internal.sequence.SequenceFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code motifex stats}. */
@Command(
        header = "Say how likely motifs are by chance.",
        description =
                "probability is for one start on one strand; the rest is for --length and --strand. lower and upper"
                        + " bracket at_least_one, and equal it where it is exact.",
        footer = "%nExample:%n  motifex stats -e 'percent TATAAT min=5' --length 1000")
final class StatsCommand extends Subcommand {

    @CommandLine.Parameters(
            paramLabel = "SEQUENCES",
            description = "Optional sequence files, whose hits are counted beside the expected ones.")
    List<Path> sequenceFiles = new ArrayList<>();

    @Mixin
    SearchOptions searchOptions = new SearchOptions();

    @Mixin
    ReadingOptions readingOptions = new ReadingOptions();

    @Mixin
    TrialOptions trialOptions = new TrialOptions();

    @Option(
            names = "--thresholds",
            order = 100,
            description = "Instead, give the lowest score that is significant at 0.5, 0.1, 0.01 ... 0.00001.")
    boolean thresholds;

    @Option(
            names = "--summary",
            order = 101,
            description =
                    "Instead, give the range, mean and variance of the score, the Gumbel fit to the best score, and"
                            + " the best significance that can be reached.")
    boolean summary;

    @Option(names = "--distribution", order = 102, description = "Instead, give the chance of every score.")
    boolean distribution;

    @Option(
            names = "--sites",
            order = 103,
            paramLabel = "BED",
            description =
                    "Instead, give sensitivity, specificity and significance for these known sites, at each cut-off"
                            + " down to that of -p or --score.")
    @Nullable
    Path sites;

    @Option(
            names = "--significant-at",
            order = 104,
            paramLabel = "LEVEL",
            split = ",",
            converter = Values.PValue.class,
            description = "Instead, give the greatest length at which the chance of a hit is at most this level.")
    List<Double> levels = new ArrayList<>();

    @Option(
            names = "--above",
            order = 110,
            paramLabel = "LEVEL",
            converter = Values.PValue.class,
            description =
                    "Keep only the rows whose at_least_one is above this level: the motifs that are not significant.")
    @Nullable
    Double above;

    @Mixin
    ReportOptions reportOptions = new ReportOptions();

    @Override
    List<PluginKind<?>> pluginKinds() {
        return List.of(
                PluginKind.MOTIF_CLASS,
                PluginKind.MOTIF_FORMAT,
                PluginKind.METHOD,
                PluginKind.ENGINE,
                PluginKind.REGEX_ENGINE);
    }

    @Override
    void run(Invocation invocation) {
        if (Stream.of(thresholds, summary, distribution, sites != null, !levels.isEmpty(), above != null)
                        .filter(chosen -> chosen)
                        .count()
                > 1) {
            throw invocation.badUsage(
                    "choose one of --thresholds, --summary, --distribution, --sites, --significant-at and --above");
        }
        try (SequenceFiles files = readingOptions.open(sequenceFiles, searchOptions.threads(), invocation)) {
            Study study = Study.of(
                    searchOptions,
                    trialOptions,
                    Optional.of(files).filter(unused -> !sequenceFiles.isEmpty()),
                    invocation);
            List<Path> inputs = new ArrayList<>(study.setup().inputs());
            inputs.addAll(sequenceFiles);
            inputs.addAll(readingOptions.inputs());
            Optional.ofNullable(sites).ifPresent(inputs::add);
            try (Output output = invocation.openOutput(inputs);
                    Output page = reportOptions.open(invocation, inputs)) {
                Optional<StatsReport> report =
                        reportOptions.page(invocation).map(empty -> new StatsReport(empty, study));
                StatsTable content = table(study);
                write(content, study, output, row -> report.ifPresent(wanted -> wanted.add(row)));
                output.commit();
                report.ifPresent(wanted -> page.write(wanted.render(header(content), content instanceof ChanceTable)));
                page.commit();
            }
            searchOptions.backgroundOptions.warnOfMisfit(invocation);
            invocation.summarise("background  " + study.setup().context().background());
        }
    }

    private StatsTable table(Study study) {
        if (sites != null) {
            return new TradeoffTable(study, Intervals.read(sites));
        }
        if (!levels.isEmpty()) {
            return new LongestLengthTable(study.trials(OptionalLong.of(1)).get(0), levels);
        }
        if (distribution) {
            return new DistributionTable(study);
        }
        if (thresholds) {
            return new ThresholdTable(study.trials());
        }
        if (summary) {
            return new SummaryTable(study.trials());
        }
        return above == null ? new ChanceTable(study) : new InsignificantRows(new ChanceTable(study), above);
    }

    private List<String> header(StatsTable content) {
        return withComposition(content.header(), "composition", content);
    }

    /** If compositions are compared, their column follows all the table's own but that of accuracy. */
    private List<String> withComposition(List<String> cells, String composition, StatsTable content) {
        if (trialOptions.compositions.isEmpty()) {
            return cells;
        }
        int accuracy = content.header().lastIndexOf(StatsTable.ACCURACY);
        List<String> all = new ArrayList<>(cells);
        all.add(accuracy < 0 ? cells.size() : accuracy, composition);
        return all;
    }

    private void write(StatsTable content, Study study, Output output, Consumer<List<String>> listener) {
        List<Study.Case> cases = study.cases();
        Table table = new Table(output, header(content));
        AtomicInteger done = new AtomicInteger();
        ProgressBar bar = study.invocation()
                .showProgress(() -> new ProgressBar.State(
                        OptionalDouble.of((double) done.get() / cases.size()), done + " of " + cases.size()));
        try (bar) {
            study.setup()
                    .context()
                    .inOrder(
                            cases,
                            subject -> content.rows(subject).stream()
                                    .map(row -> withComposition(row, subject.composition(), content))
                                    .toList(),
                            rows -> {
                                rows.forEach(table::row);
                                rows.forEach(listener);
                                done.incrementAndGet();
                            });
        }
    }
}
