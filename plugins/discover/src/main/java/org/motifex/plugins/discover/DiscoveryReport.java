package org.motifex.plugins.discover;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.command.Column;
import org.motifex.api.command.Report;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.Finding;
import org.motifex.api.graphics.Picture;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.plot.WordsPlot;
import org.motifex.toolkit.report.Gallery;
import org.motifex.toolkit.report.TopHits;

/** The page of {@code motifex discover}. */
record DiscoveryReport(Discovery found, List<FoundMotif> ranked, FindingsTable table) {
    /** Fills a page, given the sequences that were searched. */
    void fill(Report page, LoadedSequences sequences, SearchContext search) {
        if (!ranked.isEmpty()) {
            new Overview(found.columns(), ranked, sequences).addTo(page);
        }
        Background background = search.background();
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
        page.figures("Plots", plots);
        TopHits best = new TopHits(TopHits.CAPACITY);
        List<List<Hit>> leaders = search.inParallel(
                ranked.size(), index -> ranked.get(index).sites().best(TopHits.CAPACITY, search));
        for (int index = 0; index < ranked.size(); index++) {
            leaders.get(index).forEach(best);
            best.passOver(ranked.get(index).sites().size() - leaders.get(index).size());
        }
        best.addTo(page, "sites", found.siteColumns());
    }
}
