package org.motifex.cli;

import java.util.List;
import org.motifex.api.graphics.Picture;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.host.internal.plot.HitMap;
import org.motifex.host.internal.plot.ScoreHistogram;
import org.motifex.host.internal.stats.Subject;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code motifex plot scores}. */
@Command(
        name = "scores",
        header = "A histogram of a motif's expected and observed scores.",
        description =
                "Every window counts, so there is no cut-off. Without sequences, it shows the chance of each score.",
        footer = "%nExample:%n  motifex plot scores -m lexa.jaspar --log genome.fa.gz -o scores.svg")
final class ScoresPlotCommand extends MotifPlotSubcommand {

    @Option(names = "--log", order = 100, description = "Make the vertical axis logarithmic, which shows the tails.")
    boolean logarithmic;

    private ScoresPlotCommand() {}

    /** The command, less the search options that would have no effect in it. */
    static CommandLine withoutCutoff() {
        CommandLine command = new CommandLine(new ScoresPlotCommand());
        CommandLine.Model.CommandSpec options = command.getCommandSpec();
        List.of("--p-value", "--score", "--method").forEach(name -> options.remove(options.findOption(name)));
        return command;
    }

    @Override
    Picture picture(Study study) {
        Subject subject = onlyCase(study).subject();
        String motif = HitMap.label(subject.motif());
        ScoreDistribution expected = subject.unrestricted().distribution();
        return study.observeAll()
                .map(seen ->
                        ScoreHistogram.compared(motif, expected, seen.byScore(0), seen.tests(0), scale(logarithmic)))
                .orElseGet(() -> ScoreHistogram.expected(motif, expected, scale(logarithmic)));
    }
}
