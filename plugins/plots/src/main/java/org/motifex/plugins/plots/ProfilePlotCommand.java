package org.motifex.plugins.plots;

import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.plot.ProfilePlot;

/** What the plots of a motif's positions share: the choice of motifs, background and strand. */
abstract class ProfilePlotCommand implements Command {
    private static final Option<Boolean> REVERSE_COMPLEMENT =
            Option.flag("reverse-complement", "Show the motifs as the other strand reads.");

    abstract ProfilePlot.Form form();

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                List.of(SharedOptions.SEQUENCES.describedAs("SEQUENCES", "Sequence files, for --background input.")),
                SharedOptions.MOTIFS,
                List.of(REVERSE_COMPLEMENT, SharedOptions.ALPHABET, SharedOptions.BACKGROUND, PlotCommand.DEVICE));
    }

    @Override
    public void run(CommandContext context) {
        // With no pseudocount, counts show as they are.
        List<Motif> motifs = context.search().reweighed(Weighting.proportional(Weighting.Pseudocount.of(0)));
        Background background = context.search().context().background();
        boolean reverseComplement = context.isOn(REVERSE_COMPLEMENT);
        MotifPlots.requireRows(motifs);
        if (reverseComplement && !background.alphabet().isNucleotide()) {
            throw new InputException("protein has no second strand", "leave out --reverse-complement");
        }
        List<Profile> profiles = motifs.stream()
                .map(motif -> Profile.of(motif, background)
                        .orElseThrow(() -> new InputException(
                                "motif " + motif.id() + " has no fixed columns to draw",
                                "give a matrix, a string or a set")))
                .map(profile -> reverseComplement ? profile.reverseComplement() : profile)
                .toList();
        context.results().picture(new ProfilePlot(form(), profiles));
    }
}
