package org.motifex.plugins.plots;

import java.util.List;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;

/** {@code motifex plot}, which only lends its description to the kinds of plot. */
public final class PlotCommand implements Command {
    /** The choice of device, which every kind has. */
    static final Option<String> DEVICE = SharedOptions.DEVICE.describedAs(
            "NAME", "The graphics device. By default the ending of the name given to -o chooses it.");

    @Override
    public String name() {
        return "plot";
    }

    @Override
    public String description() {
        return "Draw a picture.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot logo -m lexa.jaspar -o lexa.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return List.of();
    }

    @Override
    public void run(CommandContext context) {
        throw new UsageException("no kind of plot is given; name one, as in 'plot logo'");
    }
}
