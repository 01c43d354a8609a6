package org.motifex.plugins.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Parameter;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.similarity.Comparand;
import org.motifex.toolkit.similarity.Match;
import org.motifex.toolkit.similarity.Targets;

/** {@code motifex compare}. */
public final class CompareCommand implements Command {
    private static final double DEFAULT_P = 0.01;

    private static final Option<Path> TARGETS = Option.input(
                    "targets", "FILE", "The known motifs: a file, a folder or @NAME, as for -m. May be repeated.")
            .repeatable()
            .required();
    private static final Option<Double> P_VALUE =
            SharedOptions.P_VALUE.describedAs("P", "The highest p-value of a match: 0.01, unless --q-value is given.");
    private static final Option<Double> Q_VALUE = Option.of(Parameter.probability("q-value", ""))
            .describedAs("Q", "The highest q-value of a match: the false discovery rate among a query's matches.");

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String description() {
        return "Find the known motifs that each motif resembles.";
    }

    @Override
    public String details() {
        return "Each pair is aligned at its best offset and strand. The p-value estimates the chance"
                + " of as good an "
                + "alignment with a target of that width whose columns are drawn from all the targets.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "motifex compare -m lexa.jaspar --targets vertebrates.jaspar --report matches.html",
                "motifex compare -e 'exact TGACGTCA' --targets vertebrates.jaspar --plot matches.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                SharedOptions.MOTIFS,
                List.of(TARGETS, P_VALUE, Q_VALUE),
                Setting.OPTIONS,
                List.of(
                        SharedOptions.TABLE_FORMAT,
                        SharedOptions.PLOT,
                        SharedOptions.DEVICE,
                        SharedOptions.REPORT,
                        SharedOptions.THREADS));
    }

    @Override
    public void run(CommandContext context) {
        Setting setting = Setting.of(context);
        List<Comparand> queries =
                Comparand.of(context.search().motifs(), "queries", setting.background(), context::warn);
        Targets targets =
                Targets.read(context, context.all(TARGETS), setting.background(), setting.strands(), "queries");
        Optional<Double> maxQ = context.get(Q_VALUE);
        double maxP = context.get(P_VALUE).orElse(maxQ.isPresent() ? 1 : DEFAULT_P);

        Results results = context.results();
        Table table = results.table(MatchTable.COLUMNS);
        BestMatches best = new BestMatches();
        context.<Comparand, List<Match>>inOrder(
                queries, (query, done) -> done.accept(targets.matches(query, maxP, maxQ.orElse(1.0))), matches -> {
                    matches.forEach(match -> table.row(MatchTable.cells(match)));
                    best.add(matches);
                });

        results.picture(best.picture(queries.get(0)));
        results.report().ifPresent(report -> {
            report.fact("Queries", Counts.of(queries.size()) + " of " + setting);
            report.fact("Targets", Counts.of(targets.size()));
            report.fact("Matches", best.summary());
            best.fill(report);
        });
        results.summarise("queries     " + Counts.of(queries.size()) + " of " + setting);
        results.summarise("targets     " + Counts.of(targets.size()));
        results.summarise("matches     " + best.summary());
    }
}
