package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.host.internal.plot.WordsPlot;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.sequence.SequenceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code motifex plot words}. */
@Command(
        name = "words",
        header = "The winning word's score along aligned sequences.",
        description = "Searches as discover does, and labels the peaks with their words."
                + " The method is words, unless --method names another that slides a window.",
        footer = "%nExample:%n  motifex plot words --window 12 promoters.fa -o words.svg")
final class WordsPlotCommand extends PlotSubcommand {

    @Parameters(paramLabel = "SEQUENCES", arity = "1..*", description = "Aligned sequences, or - for standard input.")
    List<Path> sequenceFiles = new ArrayList<>();

    @Mixin
    DiscoveryOptions discoveryOptions = new DiscoveryOptions("words");

    @Override
    List<PluginKind<?>> pluginKinds() {
        return List.of(PluginKind.DISCOVERY, PluginKind.DEVICE);
    }

    @Override
    Plot plot(Invocation invocation) {
        Installed<DiscoveryMethod> method = discoveryOptions.method(invocation);
        try (SequenceFiles files = new SequenceFiles(sequenceFiles, invocation.plugins(), invocation::warnOnce)) {
            Discovery found = discoveryOptions.search(discoveryOptions.prepare(files, invocation), method, invocation);
            if (found.track().isEmpty()) {
                throw new InputException(
                        "the method " + method.name() + " gives no winning word for any window",
                        "choose one that slides a window along aligned sequences");
            }
            return new Plot(new WordsPlot(found.track()), discoveryOptions.inputs(sequenceFiles, invocation));
        }
    }
}
