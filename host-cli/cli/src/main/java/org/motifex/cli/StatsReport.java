package org.motifex.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Picture;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.plot.Axis;
import org.motifex.host.internal.plot.HitMap;
import org.motifex.host.internal.plot.SignificanceChart.Curve;
import org.motifex.host.internal.report.Gallery;
import org.motifex.host.internal.report.Image;
import org.motifex.host.internal.report.Listing;
import org.motifex.host.internal.report.Page;
import org.motifex.host.internal.report.ScanDigest;
import org.motifex.host.internal.scan.Scan;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.stats.Subject;

/** The page of {@code motifex stats}: its table and, given sequences, what a scan of them finds. */
final class StatsReport {
    private static final int MOST_ROWS = 5000;
    private static final int HALF_DECADES = 6;

    private final Page page;
    private final Study study;
    private final List<List<String>> rows = new ArrayList<>();
    private long total;

    StatsReport(Page page, Study study) {
        this.page = page;
        this.study = study;
        study.sequences().ifPresent(SequenceFiles::rereadable);
    }

    void add(List<String> row) {
        if (++total <= MOST_ROWS) {
            rows.add(row);
        }
    }

    /** The page, with a plot against length if the table is of the chance at a length. */
    String render(List<String> header, boolean ofChance) {
        SearchOptions.Setup setup = study.setup();
        List<Motif> motifs = setup.motifs();
        Gallery gallery = setup.gallery(study.invocation());
        page.fact("motifs", Counts.of(motifs.size()));
        page.fact("background", setup.context().background().toString());

        List<Picture> plots = new ArrayList<>();
        List<Study.Case> cases = study.cases();
        if (ofChance && !study.options().shuffle && !cases.isEmpty()) {
            plots.add(againstLength(cases));
        }
        gallery.largeLogos(motifs).ifPresent(plots::add);
        List<Target> targets = setup.context()
                .inParallel(
                        motifs.size(),
                        index -> new Subject(motifs.get(index), setup.cutoff(), setup.context()).target());
        Gallery.significance(targets).ifPresent(plots::add);

        Optional<Scanned> scanned = study.sequences().map(this::scan);
        scanned.ifPresent(scan -> plots.addAll(scan.digest().plots(scan.totals())));
        gallery.addPlots(page, plots);
        page.table(
                "Statistics",
                Listing.extent(rows.size(), total, "first", "rows"),
                new Listing(header, rows.stream().map(Listing.Row::new).toList()));
        List<Optional<Image>> logos = gallery.logos(motifs);
        scanned.ifPresentOrElse(
                scan -> {
                    scan.digest().addMotifs(page, scan.totals(), logos);
                    scan.digest().addHits(page, scan.extras());
                },
                () -> addMotifs(motifs, logos));
        return page.render();
    }

    private record Scanned(ScanDigest digest, Totals totals, List<ExtraColumn> extras) {}

    private Scanned scan(SequenceFiles files) {
        ScanPlan plan = study.setup().plan();
        ScanDigest digest = new ScanDigest(plan);
        Totals totals = Scan.run(plan, digest.watch(files), hits -> hits, digest::foundAndWritten);
        return new Scanned(digest, totals, plan.extraColumns());
    }

    private void addMotifs(List<Motif> motifs, List<Optional<Image>> logos) {
        List<Listing.Row> named = IntStream.range(0, motifs.size())
                .mapToObj(index -> new Listing.Row(
                        List.of(motifs.get(index).id(), motifs.get(index).name()), logos.get(index)))
                .toList();
        page.table(
                "Motifs",
                "Give sequence files to see observed hits beside the expected ones.",
                new Listing(List.of("motif", "name"), named));
    }

    /** The lengths fall geometrically, so that even a simulation of them all costs little more than the longest. */
    private Picture againstLength(List<Study.Case> cases) {
        Trial longest = Collections.max(study.trials(), Comparator.comparingLong(Trial::length));
        List<Curve<SortedMap<Long, Probability>>> curves = study.setup()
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
