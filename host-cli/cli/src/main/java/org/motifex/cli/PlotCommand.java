package org.motifex.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code motifex plot}, which only leads to its kinds. */
@Command(
        header = "Draw a picture.",
        synopsisSubcommandLabel = "KIND",
        commandListHeading = "Kinds:%n",
        footer = "%nExample:%n  motifex plot logo -m lexa.jaspar -o lexa.svg%n%nEach kind has a --help of its own.")
final class PlotCommand {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private PlotCommand() {}

    static CommandLine withKinds() {
        CommandLine plot = new CommandLine(new PlotCommand());
        plot.addSubcommand(new HitsPlotCommand());
        plot.addSubcommand(ScoresPlotCommand.withoutCutoff());
        plot.addSubcommand(new SignificancePlotCommand());
        plot.addSubcommand(new TradeoffPlotCommand());

        plot.addSubcommand(new LogoPlotCommand());
        plot.addSubcommand(new InformationPlotCommand());
        plot.addSubcommand(new WordsPlotCommand());
        plot.addSubcommand(new OrdersPlotCommand());

        return plot;
    }
}
