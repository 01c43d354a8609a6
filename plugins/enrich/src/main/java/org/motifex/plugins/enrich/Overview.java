package org.motifex.plugins.enrich;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.command.Column;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Report;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.api.motif.Weighting;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.Chart;
import org.motifex.toolkit.plot.CompactLogo;
import org.motifex.toolkit.plot.Frame;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.similarity.Clusters;

/** The best motifs with their near-duplicates folded under them, as a plot and as a report. */
final class Overview {
    private static final int MOST_CLUSTERED = 300;
    private static final int MOST_GROUPS = 10;
    private static final int MOST_PLOTTED = 5;
    private static final List<String> HEADER =
            List.of("name", "motif", "peaks %", "controls %", "fold", "q", "central p");

    private final List<Enrichment> results;
    private final List<Optional<Profile>> profiles;
    private final boolean anySignificant;
    private final List<List<Enrichment>> groups;

    /** Groups the significant motifs or, if there are none, the best few. */
    Overview(List<Enrichment> results, MotifSearch search) {
        this.results = results;
        profiles = search.reweighed(Weighting.proportional(Weighting.Pseudocount.of(0))).stream()
                .map(motif -> Profile.of(motif, search.context().background()))
                .toList();
        anySignificant = results.stream().anyMatch(Enrichment::isSignificant);
        List<Enrichment> best = anySignificant
                ? results.stream()
                        .filter(Enrichment::isSignificant)
                        .limit(MOST_CLUSTERED)
                        .toList()
                : results.stream().limit(MOST_PLOTTED).toList();
        int[] labels = Clusters.of(
                        best.stream().map(one -> profiles.get(one.index())).toList(), Clusters.DEFAULT_SIMILARITY)
                .labels();
        Map<Integer, List<Enrichment>> clusters = new LinkedHashMap<>();
        for (int rank = 0; rank < labels.length; rank++) {
            clusters.computeIfAbsent(labels[rank], label -> new ArrayList<>()).add(best.get(rank));
        }
        groups = clusters.values().stream().limit(MOST_GROUPS).toList();
    }

    /** Where the sites lie, for the best motif of each of the first few groups. */
    Picture plot() {
        List<Chart.Series> curves = groups.stream()
                .limit(MOST_PLOTTED)
                .map(group -> group.get(0))
                .map(one -> new Chart.Series(
                        one.motif().name(), Chart.Shape.LINE, one.positions().curve()))
                .toList();
        String sites = "sites in each bin of " + results.get(0).positions().step();
        return new Chart(
                "Best sites of " + (curves.size() == 1 ? curves.get(0).label() : "the top motifs"),
                Chart.spanning("distance from the centre of the peak", Axis.Scale.COUNT, curves, Point::x),
                Chart.spanning(sites, Axis.Scale.COUNT, curves, Point::y, 0, 1).rounded(),
                curves);
    }

    void fill(Report page, int peaks, int controls) {
        String note = anySignificant
                ? "The most enriched motifs, each with the similar ones folded under it. The shares are"
                        + " of the records " + "that reach the motif's best cut-off."
                : "No motif is enriched at q = 0.05. These come nearest.";
        page.ranking(
                "Top motifs",
                note,
                HEADER,
                groups.stream()
                        .map(group -> group.stream()
                                .map(one -> brief(one, peaks, controls))
                                .toList())
                        .toList(),
                groups.stream().flatMap(List::stream).map(this::logo).toList(),
                plot());
        page.table(
                "All motifs",
                "The p-value allows for the choice of the cut-off in score, and accuracy says whether"
                        + " it is exact. " + "The central p-value is an upper bound.",
                Enrichment.COLUMNS.stream().map(Column::name).toList(),
                results.stream()
                        .map(one -> Column.format(Enrichment.COLUMNS, one.cells()))
                        .toList(),
                results.stream().map(this::logo).toList());
    }

    private Optional<Picture> logo(Enrichment one) {
        return profiles.get(one.index()).map(CompactLogo::new);
    }

    private static List<String> brief(Enrichment one, int peaks, int controls) {
        return List.of(
                Frame.fit(one.motif().name(), 24),
                Frame.fit(one.motif().id(), 24),
                tenths(100.0 * one.contrast().peaks() / peaks),
                tenths(100.0 * one.contrast().controls() / controls),
                tenths(one.contrast().fold()),
                one.qValue().format(2),
                one.centralPValue().map(pValue -> pValue.format(2)).orElse("none"));
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
