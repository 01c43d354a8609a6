package org.motifex.plugins.discover;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.command.Column;
import org.motifex.api.command.Report;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.Finding;
import org.motifex.api.graphics.Picture;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.WordsPlot;
import org.motifex.toolkit.report.Gallery;
import org.motifex.toolkit.report.TopHits;

/** The page of {@code motifex discover}. */
record DiscoveryReport(Discovery found, List<ScoredSites> scored, FindingsTable table) {
    /** Fills a page, given how many sequences were searched and under which background. */
    void fill(Report page, int sequences, Background background) {
        page.fact("sequences", Counts.of(sequences) + " of " + background.alphabet());
        page.fact("background", background.toString());
        List<Motif> motifs = found.findings().stream()
                .map(Finding::matrix)
                .map(matrix ->
                        new Motif(matrix.id(), matrix.name(), matrix.weigh(Weighting.DEFAULT, background), Cutoff.NONE))
                .toList();
        List<Picture> plots = new ArrayList<>();
        new Gallery(motifs.stream().limit(Gallery.MOST_PLOTTED).toList(), background)
                .largeLogos()
                .ifPresent(plots::add);
        if (!found.track().isEmpty()) {
            plots.add(new WordsPlot(found.track()));
        }
        page.figures("Plots", plots);
        page.table(
                "Motifs",
                motifs.isEmpty()
                        ? "No motif was found."
                        : "The p-value is the chance that the search finds as good a motif in random sequences. A scan"
                                + " with the cutoff as its --score finds all of a motif's sites.",
                table.columns().stream().map(Column::name).toList(),
                table.rows().stream()
                        .map(row -> Column.format(table.columns(), row))
                        .toList(),
                new Gallery(motifs, background).logos());
        TopHits best = new TopHits(TopHits.CAPACITY);
        scored.forEach(sites -> sites.hits().forEach(best));
        best.addTo(page, "sites", found.siteColumns());
    }
}
