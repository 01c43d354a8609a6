package org.motifex.plugins.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Option;
import org.motifex.api.command.Sequences;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.plot.ProfilePlot;

/** {@code motifex plot flanks}. */
public final class FlanksPlotCommand implements Command {
    private static final Option<Integer> FLANK = Option.of(Parameter.integer(
                    "flank", 0, 500, "The residues to show on each side of the sites; 35 by default."))
            .byDefault("35");
    private static final Option<Boolean> BEST_STRAND =
            Option.flag("best-strand", "Count a site that is found on both strands only where it scores higher.");

    @Override
    public String name() {
        return "plot flanks";
    }

    @Override
    public String description() {
        return "The information in and around the sites of up to " + ProfilePlot.MAX_ROWS + " motifs.";
    }

    @Override
    public String details() {
        return "Scans the sequences and aligns the hits, each as its own strand reads. Bars that stand out beside the"
                + " motif show that it is too narrow.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot flanks -m lexa.jaspar -p 1e-6 genome.fa.gz -o flanks.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return MotifPlots.arguments(SharedOptions.SEARCH, FLANK, BEST_STRAND);
    }

    @Override
    public void run(CommandContext context) {
        MotifSearch search = context.search();
        List<Motif> motifs = search.motifs();
        MotifPlots.requireRows(motifs);
        List<Integer> widths = motifs.stream().map(FlanksPlotCommand::width).toList();
        Sequences sequences = context.sequences()
                .orElseThrow(() -> new UsageException("there is nothing to search; add sequence files"))
                .rereadable();
        List<Chunk> records = load(sequences, search);
        List<Flanks> flanks = widths.stream()
                .map(width -> new Flanks(records, width, context.value(FLANK), context.isOn(BEST_STRAND)))
                .toList();
        search.scan(
                sequences,
                UnaryOperator.identity(),
                (hit, motif) -> flanks.get(motif).add(hit));
        List<Profile> profiles = new ArrayList<>();
        for (int index = 0; index < motifs.size(); index++) {
            String id = motifs.get(index).id();
            if (flanks.get(index).sites() == 0) {
                throw new InputException(
                        "motif " + id + " has no site to align", "loosen the cut-off, or leave it out");
            }
            profiles.add(flanks.get(index).profile(id, search.context().background()));
        }
        context.results().picture(new ProfilePlot(ProfilePlot.Form.BARS, profiles));
        context.results().summarise("background  " + search.context().background());
    }

    private static int width(Motif motif) {
        if (motif.model() instanceof Columns columns) {
            return columns.width();
        }
        throw new InputException(
                "motif " + motif.id() + " has no fixed columns to align", "give a matrix, a string or a set");
    }

    private static List<Chunk> load(Sequences sequences, MotifSearch search) {
        if (sequences.expectedResidues() > Runtime.getRuntime().maxMemory() / 3) {
            throw new InputException(
                    "the sequences are too large to hold in memory, as this plot must",
                    "give fewer, or allow more with MOTIFEX_JAVA_OPTS=-Xmx");
        }
        List<Chunk> records =
                LoadedSequences.of(sequences, search.context().alphabet()).residues();
        if (records.isEmpty()) {
            throw new InputException("there is no sequence to search", "check the input files");
        }
        return records;
    }
}
