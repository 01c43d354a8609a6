package org.motifex.plugins.stats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.command.Column;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.command.UsageException;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.toolkit.Intervals;
import org.motifex.toolkit.stats.KnownSites;
import org.motifex.toolkit.stats.Study;
import org.motifex.toolkit.stats.StudyOptions;

/** {@code motifex stats}. */
public final class StatsCommand implements Command {

    private static final Option<Boolean> THRESHOLDS = Option.flag(
            "thresholds", "Instead, give the lowest score that is significant at 0.5, 0.1, 0.01 ... 0.00001.");
    private static final Option<Boolean> SUMMARY = Option.flag(
            "summary",
            "Instead, give the range, mean and variance of the score, the Gumbel fit to the best " + "score, and"
                    + " the best significance that can be reached.");
    private static final Option<Boolean> DISTRIBUTION =
            Option.flag("distribution", "Instead, give the chance of every score.");
    private static final Option<Path> SITES = Option.input(
            "sites",
            "BED",
            "Instead, give sensitivity, specificity and significance for these known sites, at " + "each cut-off"
                    + " down to that of -p or --score.");
    private static final Option<Double> LEVELS = level(
                    "significant-at",
                    "Instead, give the greatest length at which the chance of a hit is at most this level.")
            .commaSeparated();
    private static final Option<Double> ABOVE = level(
            "above",
            "Keep only the rows whose at_least_one is above this level: the motifs that are not " + "significant.");
    private static final Option<Boolean> PER_RECORD =
            Option.flag("per-record", "Give rows for each record, judged by its own length and composition.");

    private static Option<Double> level(String name, String description) {
        return Option.of(Parameter.probability(name, description)).describedAs("LEVEL", description);
    }

    @Override
    public String name() {
        return "stats";
    }

    @Override
    public String description() {
        return "Say how likely motifs are by chance.";
    }

    @Override
    public String details() {
        return "probability is for one start on one strand; the rest is for --length and --strand. " + "lower and upper"
                + " bracket at_least_one, and equal it where it is exact.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex stats -e 'percent TATAAT min=5' --length 1000");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                List.of(SharedOptions.SEQUENCES.describedAs(
                        "SEQUENCES", "Optional sequence files, whose hits are counted beside the expected ones.")),
                StudyOptions.SEARCH,
                SharedOptions.READING,
                StudyOptions.SAMPLING,
                List.of(THRESHOLDS, SUMMARY, DISTRIBUTION, SITES, LEVELS, ABOVE, PER_RECORD),
                List.of(SharedOptions.TABLE_FORMAT, SharedOptions.THREADS, SharedOptions.REPORT));
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(SignificanceMethod.class);
    }

    @Override
    public void run(CommandContext context) {

        long chosen = Stream.of(THRESHOLDS, SUMMARY, DISTRIBUTION)
                        .filter(context::isOn)
                        .count()
                + Stream.of(SITES, LEVELS, ABOVE)
                        .filter(option -> !context.all(option).isEmpty())
                        .count();
        if (chosen > 1) {
            throw new UsageException(
                    "choose one of --thresholds, --summary, --distribution, --sites, --significant-at and --above");
        }
        Study study = Study.of(context);
        if (context.isOn(PER_RECORD)) {
            perRecord(study, context);
            return;
        }
        Optional<StatsReport> report = context.results().report().map(page -> new StatsReport(page, study));
        StatsTable content = table(study, context);
        StatsTable whole = study.compositions().isEmpty() ? content : LabelledTable.withComposition(content);
        List<Column> columns = whole.columns();
        List<Study.Case> cases = study.cases();
        Table table = context.results().table(columns);
        AtomicInteger done = new AtomicInteger();
        context.results().progress(() -> (double) done.get() / cases.size(), () -> done + " of " + cases.size());
        context.<Study.Case, List<List<Object>>>inOrder(
                cases, (subject, out) -> out.accept(whole.rows(subject)), rows -> {
                    for (List<Object> row : rows) {
                        table.row(row);
                        report.ifPresent(wanted -> wanted.add(Column.format(columns, row)));
                    }
                    done.incrementAndGet();
                });
        report.ifPresent(
                wanted -> wanted.fill(columns.stream().map(Column::name).toList(), content instanceof ChanceTable));
    }

    private static void perRecord(Study study, CommandContext context) {
        if (study.sequences().isEmpty()) {
            throw new UsageException("--per-record has no records; add sequence files");
        }
        for (String other : List.of("composition", "shuffle", "sites", "report")) {
            if (context.isGiven(other)) {
                throw new UsageException("--per-record and --" + other + " are both given; choose one");
            }
        }
        // The columns are known once the first record has been read.
        List<Table> opened = new ArrayList<>();
        study.forEachRecord((name, own) -> {
            StatsTable content =
                    new LabelledTable(LabelledTable.withComposition(table(own, context)), "record", unused -> name);
            if (opened.isEmpty()) {
                opened.add(context.results().table(content.columns()));
            }
            context.<Study.Case, List<Object>>inOrder(
                    own.cases(), (subject, out) -> content.rows(subject).forEach(out), opened.get(0)::row);
        });
    }

    private static StatsTable table(Study study, CommandContext context) {
        Optional<Path> sites = context.get(SITES);
        if (sites.isPresent()) {
            return new TradeoffTable(new KnownSites(study, Intervals.read(sites.get(), context::readLines)));
        }
        if (!context.all(LEVELS).isEmpty()) {
            return new LongestLengthTable(study.trials(OptionalLong.of(1)).get(0), context.all(LEVELS));
        }
        if (context.isOn(DISTRIBUTION)) {
            return new DistributionTable(study);
        }
        if (context.isOn(THRESHOLDS)) {
            return new ThresholdTable(study.trials());
        }
        if (context.isOn(SUMMARY)) {
            return new SummaryTable(study.trials());
        }
        ChanceTable chances = new ChanceTable(study, context.plugins(SignificanceMethod.class));
        return context.get(ABOVE)
                .<StatsTable>map(level -> new InsignificantRows(chances, level))
                .orElse(chances);
    }
}
