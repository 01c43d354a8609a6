package org.motifex.plugins.enrich;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Option;
import org.motifex.api.command.Report;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.hit.HitWriter;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.HitText;
import org.motifex.toolkit.peaks.PeakOptions;
import org.motifex.toolkit.peaks.Peaks;

/** {@code motifex enrich}. */
public final class EnrichCommand implements Command {
    private static final Option<Path> SAVE_SITES = Option.output(
            "save-sites", "FILE", "Write each enriched motif's best site in each peak, as scan writes hits.");
    private static final Option<String> SITE_FORMAT = Option.of(
                    "site-format", "NAME", "Their hit writer; tsv by default.", text -> text)
            .byDefault("tsv");
    private static final Option<Double> SITE_Q_VALUE = Option.of(Parameter.probability(
                    "site-q-value", "The highest q-value of a motif whose sites are saved; 0.05 by default."))
            .byDefault("0.05");

    @Override
    public String name() {
        return "enrich";
    }

    @Override
    public String description() {
        return "Say which known motifs are over-represented in peaks.";
    }

    @Override
    public String details() {
        return "Each motif is tested at the cut-off that best tells peaks from controls, and its "
                + "p-value allows for "
                + "that choice. The columns sequences and controls count the records that reach the cut-off.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "motifex enrich -m vertebrates.jaspar --report enriched.html peaks.fa",
                "motifex enrich -m vertebrates.jaspar --control promoters.fa --plot positions.svg peaks.fa");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                SharedOptions.SEARCH.stream().map(EnrichCommand::reworded).toList(),
                PeakOptions.ALL,
                List.of(SAVE_SITES, SITE_FORMAT, SITE_Q_VALUE),
                List.of(SharedOptions.TABLE_FORMAT, SharedOptions.PLOT, SharedOptions.DEVICE, SharedOptions.REPORT));
    }

    private static Option<?> reworded(Option<?> option) {
        if (option.equals(SharedOptions.P_VALUE)) {
            return option.describedAs(
                    option.parameter().syntax(),
                    "The loosest cut-off to try. Without it, motifs that have no cut-off of their own get"
                            + " 1e-3, or " + "more if they are too short to reach that.");
        }
        return option.equals(SharedOptions.SCORE)
                ? option.describedAs("S", "The lowest score to try, instead of a p-value.")
                : option;
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(HitWriter.class);
    }

    @Override
    public void run(CommandContext context) {
        Results results = context.results();
        HitWriter writer = context.plugin(HitWriter.class, context.value(SITE_FORMAT));
        results.declareFormat(SAVE_SITES, writer, SITE_FORMAT.toString());
        MotifSearch search = Peaks.search(context);
        Peaks input = Peaks.load(context, search.context().alphabet());
        long seed = context.value(SharedOptions.SEED);

        Analysis analysis =
                new Analysis(search, input.peaks().residues(), input.controls().residues(), seed);
        results.progress(
                () -> analysis.done() / (double) search.motifs().size(),
                () -> Counts.of(analysis.done(), "motif") + " tested");
        List<Enrichment> ranked = analysis.run();
        warnOfUnreachable(ranked, context);

        Table table = results.table(Enrichment.COLUMNS);
        ranked.forEach(one -> table.row(one.cells()));
        results.file(SAVE_SITES).ifPresent(file -> {
            double level = context.value(SITE_Q_VALUE);
            List<Enrichment> chosen =
                    ranked.stream().filter(one -> one.qValue().isAtMost(level)).toList();
            if (chosen.isEmpty()) {
                context.warn("no motif is enriched, so no sites are saved; --site-q-value 1 saves those of all motifs");
            }
            SavedSites sites = new SavedSites(chosen, search, input.peaks(), seed);
            HitText.write(writer.layout(sites.columns(), context.settings()), sites, input.peaks(), file);
        });
        present(ranked, search, input, context);
    }

    private static void warnOfUnreachable(List<Enrichment> ranked, CommandContext context) {
        List<Enrichment> unreachable =
                ranked.stream().filter(one -> one.floor().score().isEmpty()).toList();
        if (!unreachable.isEmpty()) {
            String others = unreachable.size() > 1 ? " and " + Counts.of(unreachable.size() - 1, "other motif") : "";
            context.warn(unreachable.get(0).motif().id() + others
                    + " cannot reach the cut-off, even with a perfect match; loosen it or leave it out");
        }
    }

    private static void present(List<Enrichment> ranked, MotifSearch search, Peaks input, CommandContext context) {
        Results results = context.results();
        int peaks = input.peaks().records().size();
        int controls = input.controls().records().size();
        long enriched = ranked.stream().filter(Enrichment::isSignificant).count();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("peaks", Counts.of(peaks) + " of " + search.context().alphabet());
        facts.put("controls", Counts.of(controls) + ", " + input.controlDescription());
        facts.put("enriched", Counts.of(enriched) + " of " + Counts.of(ranked.size(), "motif") + " at q <= 0.05");
        facts.forEach((label, value) -> results.summarise(String.format(Locale.ROOT, "%-12s%s", label, value)));
        Optional<Report> report = results.report();
        if (report.isPresent() || context.get(SharedOptions.PLOT).isPresent()) {
            Overview overview = new Overview(ranked, search);
            results.picture(overview.plot());
            report.ifPresent(page -> {
                facts.forEach(page::fact);
                overview.fill(page, peaks, controls);
            });
        }
    }
}
