package org.motifex.plugins.plots;

import java.util.List;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.HitMap;
import org.motifex.toolkit.stats.Study;
import org.motifex.toolkit.stats.Subject;

/** {@code motifex plot scores}. */
public final class ScoresPlotCommand implements Command {
    private static final Option<Boolean> LOG =
            Option.flag("log", "Make the vertical axis logarithmic, which shows the tails.");

    @Override
    public String name() {
        return "plot scores";
    }

    @Override
    public String description() {
        return "A histogram of a motif's expected and observed scores.";
    }

    @Override
    public String details() {
        return "Every window counts, so there is no cut-off. Without sequences, it shows the chance "
                + "of each score.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot scores -m lexa.jaspar --log genome.fa.gz -o scores.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return MotifPlots.arguments(
                MotifPlots.without(
                        SharedOptions.SEARCH, SharedOptions.P_VALUE, SharedOptions.SCORE, SharedOptions.METHOD),
                LOG);
    }

    @Override
    public void run(CommandContext context) {
        Study study = Study.of(context);
        Subject subject = MotifPlots.onlyCase(study).subject();
        String motif = HitMap.label(subject.motif());
        ScoreDistribution expected = subject.unrestricted().distribution();
        Axis.Scale scale = MotifPlots.scale(context.isOn(LOG));
        context.results()
                .picture(study.observeAll()
                        .map(seen -> ScoreHistogram.compared(motif, expected, seen.byScore(0), seen.tests(0), scale))
                        .orElseGet(() -> ScoreHistogram.expected(motif, expected, scale)));
    }
}
