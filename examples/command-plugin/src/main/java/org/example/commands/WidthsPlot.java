package org.example.commands;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;

/** A kind of plot, for motifs whose hits differ in width, such as stem-loops and regular expressions. */
public final class WidthsPlot implements Command {
    @Override
    public String name() {
        return "plot widths";
    }

    @Override
    public String description() {
        return "Draw the number of hits of each width.";
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                SharedOptions.SEARCH, List.of(SharedOptions.DEVICE, SharedOptions.SEQUENCES.required()));
    }

    @Override
    public void run(CommandContext context) {
        List<Long> counts = new ArrayList<>(List.of(0L));
        context.search().scan(context.sequences().orElseThrow(), sink -> sink, (hit, motif) -> {
            int width = hit.match().length();
            while (counts.size() <= width) {
                counts.add(0L);
            }
            counts.set(width, counts.get(width) + 1);
        });
        context.results().picture(new Spacing.Bars("Hits by width", counts));
    }
}
