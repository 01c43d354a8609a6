package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.plot.Profile;
import org.motifex.host.internal.plot.ProfilePlot;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.sequence.Strands;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the plots of a motif's positions share: the choice of motifs, background and strand. */
abstract class ProfilePlotSubcommand extends PlotSubcommand {

    @Parameters(paramLabel = "SEQUENCES", arity = "0..*", description = "Sequence files, for --background input.")
    List<Path> sequenceFiles = new ArrayList<>();

    @Mixin
    MotifOptions motifOptions = new MotifOptions();

    @Option(names = "--reverse-complement", order = 10, description = "Show the motifs as the other strand reads.")
    boolean reverseComplement;

    @Mixin
    BackgroundOptions backgroundOptions = new BackgroundOptions();

    abstract ProfilePlot.Form form();

    @Override
    final List<PluginKind<?>> pluginKinds() {
        return List.of(PluginKind.MOTIF_CLASS, PluginKind.MOTIF_FORMAT, PluginKind.DEVICE);
    }

    @Override
    final Plot plot(Invocation invocation) {
        SearchOptions.Setup setup = setUp(invocation);
        Background background = setup.context().background();
        if (setup.motifs().isEmpty() || setup.motifs().size() > ProfilePlot.MAX_ROWS) {
            throw new InputException(
                    "there are " + setup.motifs().size() + " motifs, and a picture holds 1 to " + ProfilePlot.MAX_ROWS,
                    "choose some with --id");
        }
        if (reverseComplement && !background.alphabet().isNucleotide()) {
            throw new InputException("protein has no second strand", "leave out --reverse-complement");
        }
        List<Profile> profiles = setup.motifs().stream()
                .map(motif -> Profile.of(motif, background)
                        .orElseThrow(() -> new InputException(
                                "motif " + motif.id() + " has no fixed columns to draw",
                                "give a matrix, a string or a set")))
                .map(profile -> reverseComplement ? profile.reverseComplement() : profile)
                .toList();
        return new Plot(
                new ProfilePlot(form(), profiles),
                Stream.concat(setup.inputs().stream(), sequenceFiles.stream()).toList());
    }

    /** Reads the motifs as a scan of one strand would, but with no pseudocount, so that counts show as they are. */
    private SearchOptions.Setup setUp(Invocation invocation) {
        SearchOptions search = new SearchOptions();
        search.motifOptions = motifOptions;
        search.backgroundOptions = backgroundOptions;
        search.strandOptions.strands = Strands.FORWARD;
        search.weightOptions.pseudocount = Weighting.Pseudocount.of(0);
        try (SequenceFiles files = new SequenceFiles(sequenceFiles, invocation.plugins(), invocation::warnOnce)) {
            return search.setUp(invocation, sequenceFiles.isEmpty() ? Optional.empty() : Optional.of(files));
        }
    }
}
