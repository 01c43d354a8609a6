package org.motifex.plugins.plots;

import java.nio.file.Path;
import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.toolkit.Intervals;
import org.motifex.toolkit.plot.HitMap;
import org.motifex.toolkit.plot.SignificanceChart;
import org.motifex.toolkit.stats.KnownSites;
import org.motifex.toolkit.stats.Study;
import org.motifex.toolkit.stats.StudyOptions;

/** {@code motifex plot tradeoff}. */
public final class TradeoffPlotCommand implements Command {
    private static final Option<Path> SITES =
            Option.input("sites", "BED", "The known sites.").required();
    private static final Option<Boolean> LOG = Option.flag("log", "Make the vertical axis logarithmic.");

    @Override
    public String name() {
        return "plot tradeoff";
    }

    @Override
    public String description() {
        return "Sensitivity, specificity and significance against the cut-off.";
    }

    @Override
    public String details() {
        return "It draws the table of stats --sites, down to the cut-off of -p or --score.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot tradeoff -m lexa.jaspar --sites known.bed promoters.fa -o tradeoff.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return MotifPlots.arguments(SharedOptions.join(StudyOptions.SEARCH, StudyOptions.SAMPLING), SITES, LOG);
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(SignificanceMethod.class);
    }

    @Override
    public void run(CommandContext context) {
        Study study = Study.of(context);
        Study.Case one = MotifPlots.onlyCase(study);
        KnownSites sites = new KnownSites(study, Intervals.read(context.value(SITES), context::readLines));
        SignificanceChart chart = new SignificanceChart(
                "Known sites found by " + HitMap.label(one.subject().motif()), MotifPlots.scale(context.isOn(LOG)));
        context.results().picture(chart.tradeoff(sites.curve(one), sites.bestScore(one)));
    }
}
