package org.motifex.plugins.plots;

import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.toolkit.DiscoveryOptions;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.plot.WordsPlot;

/** {@code motifex plot words}. */
public final class WordsPlotCommand implements Command {
    private static final Option<String> METHOD = DiscoveryOptions.METHOD.byDefault("words");

    @Override
    public String name() {
        return "plot words";
    }

    @Override
    public String description() {
        return "The winning word's score along aligned sequences.";
    }

    @Override
    public String details() {
        return "Searches as discover does, and labels the peaks with their words."
                + " The method is words, unless --method names another that slides a window.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot words --window 12 promoters.fa -o words.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return List.of(
                SharedOptions.SEQUENCES
                        .required()
                        .describedAs("SEQUENCES", "Aligned sequences, or - for standard input."),
                METHOD,
                SharedOptions.STRAND,
                SharedOptions.ALPHABET,
                SharedOptions.BACKGROUND,
                SharedOptions.THREADS,
                PlotCommand.DEVICE);
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(DiscoveryMethod.class);
    }

    @Override
    public void run(CommandContext context) {
        String method = DiscoveryOptions.method(context, METHOD);
        LoadedSequences sequences = DiscoveryOptions.load(context);
        Discovery found = context.discover(method, sequences.records(), sequences.residues());
        if (found.track().isEmpty()) {
            throw new InputException(
                    "the method " + method + " gives no winning word for any window",
                    "choose one that slides a window along aligned sequences");
        }
        context.results().picture(new WordsPlot(found.track()));
    }
}
