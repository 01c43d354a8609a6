package org.motifex.plugins.plots;

import java.util.List;
import org.motifex.toolkit.plot.ProfilePlot;

/** {@code motifex plot information}. */
public final class InformationPlotCommand extends ProfilePlotCommand {

    @Override
    public String name() {
        return "plot information";
    }

    @Override
    public String description() {
        return "The information at each position of up to " + ProfilePlot.MAX_ROWS + " motifs.";
    }

    @Override
    public String details() {
        return "A bar is the sum of q log2(q / f) over the motif's frequencies q and the background's f.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot information -m lexa.jaspar --background input genome.fa -o lexa.png");
    }

    @Override
    ProfilePlot.Form form() {
        return ProfilePlot.Form.BARS;
    }
}
