package org.motifex.plugins.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.motifex.api.Probability;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Report;
import org.motifex.api.command.ScanTotals;
import org.motifex.api.command.Sequences;
import org.motifex.api.graphics.Picture;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.HitMap;
import org.motifex.toolkit.plot.SignificanceChart.Curve;
import org.motifex.toolkit.report.Gallery;
import org.motifex.toolkit.report.Listing;
import org.motifex.toolkit.report.ScanDigest;
import org.motifex.toolkit.stats.Study;

/** The page of {@code motifex stats}: its table and, given sequences, what a scan of them finds. */
final class StatsReport {
    private static final int MOST_ROWS = 5000;
    private static final int HALF_DECADES = 6;

    private final Report page;
    private final Study study;
    private final List<List<String>> rows = new ArrayList<>();
    private long total;

    StatsReport(Report page, Study study) {
        this.page = page;
        this.study = study;
        study.sequences().ifPresent(Sequences::rereadable);
    }

    void add(List<String> row) {
        if (++total <= MOST_ROWS) {
            rows.add(row);
        }
    }

    /** Fills the page, with a plot against length if the table is of the chance at a length. */
    void fill(List<String> header, boolean ofChance) {
        MotifSearch search = study.search();
        List<Motif> motifs = search.motifs();
        Gallery gallery = Gallery.of(search);
        page.fact("motifs", Counts.of(motifs.size()));
        page.fact("background", search.context().background().toString());

        List<Picture> plots = new ArrayList<>();
        List<Study.Case> cases = study.cases();
        if (ofChance && !study.isShuffled() && !cases.isEmpty()) {
            plots.add(againstLength(cases));
        }
        gallery.largeLogos().ifPresent(plots::add);
        List<Target> targets = search.context()
                .inParallel(motifs.size(), index -> study.subject(index).target());
        Gallery.significance(targets).ifPresent(plots::add);

        Optional<Scanned> scanned = study.sequences().map(this::scan);
        scanned.ifPresent(scan -> plots.addAll(scan.digest().plots(scan.totals())));
        page.figures("Plots", plots);
        page.table("Statistics", Listing.extent(rows.size(), total, "first", "rows"), header, rows, List.of());
        List<Optional<Picture>> logos = gallery.logos();
        scanned.ifPresentOrElse(
                scan -> {
                    scan.digest().addMotifs(page, scan.totals(), logos);
                    scan.digest().addHits(page, scan.extras());
                },
                () -> addMotifs(motifs, logos));
    }

    private record Scanned(ScanDigest digest, ScanTotals totals, List<ExtraColumn> extras) {}

    private Scanned scan(Sequences sequences) {
        MotifSearch search = study.quietSearch();
        ScanDigest digest = new ScanDigest(search);
        ScanTotals totals = search.scan(sequences, digest::measuring, (hit, motif) -> {
            digest.found(hit, motif);
            digest.written(hit);
        });
        return new Scanned(digest, totals, search.hitColumns());
    }

    private void addMotifs(List<Motif> motifs, List<Optional<Picture>> logos) {
        List<List<String>> named =
                motifs.stream().map(motif -> List.of(motif.id(), motif.name())).toList();
        page.table(
                "Motifs",
                "Give sequence files to see observed hits beside the expected ones.",
                List.of("motif", "name"),
                named,
                logos);
    }

    /** The lengths fall geometrically, so that even a simulation of them all costs little more than the longest. */
    private Picture againstLength(List<Study.Case> cases) {
        Trial longest = Collections.max(study.trials(), Comparator.comparingLong(Trial::length));
        List<Curve<SortedMap<Long, Probability>>> curves = study.search()
                .context()
                .inParallel(Math.min(cases.size(), Gallery.MOST_PLOTTED), index -> curve(cases.get(index), longest));
        return Gallery.chart(curves, cases.size()).againstLength(Axis.Scale.LOGARITHMIC, curves);
    }

    private static Curve<SortedMap<Long, Probability>> curve(Study.Case one, Trial longest) {

        LongStream lengths = IntStream.rangeClosed(0, HALF_DECADES)
                .mapToLong(step -> Math.max(1, Math.round(longest.length() / Math.pow(10, step / 2.0))));
        return Curve.of(
                (HitMap.label(one.subject().motif()) + " " + one.composition()).strip(),
                one.subject().chancesByLength(longest, lengths));
    }
}
