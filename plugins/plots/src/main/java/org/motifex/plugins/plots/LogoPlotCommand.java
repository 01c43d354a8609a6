package org.motifex.plugins.plots;

import java.util.List;
import org.motifex.toolkit.plot.ProfilePlot;

/** {@code motifex plot logo}. */
public final class LogoPlotCommand extends ProfilePlotCommand {

    @Override
    public String name() {
        return "plot logo";
    }

    @Override
    public String description() {
        return "Sequence logos of up to " + ProfilePlot.MAX_ROWS + " motifs.";
    }

    @Override
    public String details() {
        return "A stack is as high as its position's information, and each letter has its share of that.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot logo -m lexa.jaspar -o lexa.svg");
    }

    @Override
    ProfilePlot.Form form() {
        return ProfilePlot.Form.LOGO;
    }
}
