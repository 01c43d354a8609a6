package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.motifex.api.graphics.Picture;
import org.motifex.host.internal.plot.Axis;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.sequence.SequenceFiles;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** A kind of plot that is about motifs, which it takes as {@code scan} and {@code stats} do. */
abstract class MotifPlotSubcommand extends PlotSubcommand {

    @CommandLine.Parameters(
            paramLabel = "SEQUENCES",
            description = "Sequence files, plain or compressed; - is standard input.")
    List<Path> sequenceFiles = new ArrayList<>();

    @Mixin
    SearchOptions searchOptions = new SearchOptions();

    abstract Picture picture(Study study);

    /** The random sequences to judge by, for a kind that has a choice of them. */
    TrialOptions trialOptions() {
        return new TrialOptions();
    }

    /** The files that the kind's own options name. */
    List<Path> otherInputs() {
        return List.of();
    }

    @Override
    List<PluginKind<?>> pluginKinds() {
        return List.of(
                PluginKind.MOTIF_CLASS,
                PluginKind.MOTIF_FORMAT,
                PluginKind.METHOD,
                PluginKind.ENGINE,
                PluginKind.REGEX_ENGINE,
                PluginKind.DEVICE);
    }

    @Override
    final Plot plot(Invocation invocation) {
        try (SequenceFiles files = new SequenceFiles(sequenceFiles, invocation.plugins(), invocation::warnOnce)) {
            Study study = Study.of(
                    searchOptions,
                    trialOptions(),
                    Optional.of(files).filter(unused -> !sequenceFiles.isEmpty()),
                    invocation);
            Picture picture = picture(study);
            searchOptions.backgroundOptions.warnOfMisfit(invocation);
            invocation.summarise("background  " + study.setup().context().background());
            return new Plot(
                    picture,
                    Stream.of(study.setup().inputs(), sequenceFiles, otherInputs())
                            .flatMap(List::stream)
                            .toList());
        }
    }

    /** The motif of a kind that draws only one. */
    static Study.Case onlyCase(Study study) {
        List<Study.Case> cases = study.cases();
        if (cases.size() != 1) {
            throw study.invocation()
                    .badUsage("this plot is of one motif under one composition, but there are " + cases.size()
                            + "; choose one, as with --id");
        }
        return cases.get(0);
    }

    static Axis.Scale scale(boolean logarithmic) {
        return logarithmic ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR;
    }
}
