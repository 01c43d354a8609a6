package org.motifex.plugins.plots;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Option;
import org.motifex.api.command.Sequences;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.HitMap;
import org.motifex.toolkit.plot.Zoom;

/** {@code motifex plot hits}. */
public final class HitsPlotCommand implements Command {
    private static final Option<Zoom> RANGE =
            Option.of("range", "RANGE", "Show only this: a record's NAME, FROM-TO or NAME:FROM-TO.", Zoom::parse);
    private static final Option<Integer> TRACKS = Option.of(Parameter.integer(
                    "tracks", 1, 40, "The most tracks to show, of the motifs with the lowest p-values; 10 by default."))
            .byDefault("10");

    @Override
    public String name() {
        return "plot hits";
    }

    @Override
    public String description() {
        return "Hits along the sequences, with height by p-value.";
    }

    @Override
    public String details() {
        return "Each motif has a track. Where hits crowd, the best of them is drawn.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot hits -m lexa.jaspar -p 1e-5 genome.fa.gz -o hits.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return MotifPlots.arguments(SharedOptions.SEARCH, RANGE, TRACKS);
    }

    @Override
    public void run(CommandContext context) {
        MotifSearch search = context.search();
        Sequences sequences = context.sequences()
                .orElseThrow(() -> new UsageException("there is nothing to search; add sequence files"));
        HitMap map =
                new HitMap(search.motifs(), search.strands(), context.get(RANGE).orElse(Zoom.ALL));
        search.scan(sequences, map::measuring, map::add);
        context.results().picture(map.picture(context.value(TRACKS)));
        context.results().summarise("hits        " + Counts.of(map.hits()) + " in view");
        context.results().summarise("background  " + search.context().background());
    }
}
