package org.motifex.plugins.plots;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.motif.Motif;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.ProfilePlot;
import org.motifex.toolkit.stats.Study;

/** What the kinds of plot share that take motifs as {@code scan} and {@code stats} do. */
final class MotifPlots {
    private MotifPlots() {}

    /** The arguments of a kind: the sequences, the options of its search, its own, the threads and the device. */
    static List<Option<?>> arguments(List<Option<?>> search, Option<?>... own) {
        return SharedOptions.join(
                List.of(SharedOptions.SEQUENCES),
                without(search, SharedOptions.THREADS),
                List.of(own),
                List.of(SharedOptions.THREADS, PlotCommand.DEVICE));
    }

    static List<Option<?>> without(List<Option<?>> options, Option<?>... unwanted) {
        List<Option<?>> rest = new ArrayList<>(options);
        rest.removeAll(List.of(unwanted));
        return rest;
    }

    /** The motif of a kind that draws only one. */
    static Study.Case onlyCase(Study study) {
        List<Study.Case> cases = study.cases();
        if (cases.size() != 1) {
            throw new UsageException("this plot is of one motif under one composition, but there are " + cases.size()
                    + "; choose one, as with --id");
        }
        return cases.get(0);
    }

    /** Refuses motifs that cannot each have a row of a {@link ProfilePlot}. */
    static void requireRows(List<Motif> motifs) {
        if (motifs.isEmpty() || motifs.size() > ProfilePlot.MAX_ROWS) {
            throw new InputException(
                    "there are " + motifs.size() + " motifs, and a picture holds 1 to " + ProfilePlot.MAX_ROWS,
                    "choose some with --id");
        }
    }

    static Axis.Scale scale(boolean logarithmic) {
        return logarithmic ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR;
    }
}
