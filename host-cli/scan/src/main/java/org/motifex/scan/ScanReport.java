package org.motifex.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.motifex.api.command.Report;
import org.motifex.api.graphics.Picture;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.host.internal.command.PreparedSearch;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.scan.table.HitOutlet;
import org.motifex.toolkit.MotifIndex;
import org.motifex.toolkit.report.Gallery;
import org.motifex.toolkit.report.ScanDigest;

/** The page of {@code motifex scan}. */
final class ScanReport {
    private final Report page;
    private final PreparedSearch search;
    private final ScanDigest digest;
    private final MotifIndex places;

    ScanReport(Report page, PreparedSearch search) {
        this.page = page;
        this.search = search;
        this.digest = new ScanDigest(search);
        this.places = new MotifIndex(search.plan().motifs());
    }

    SequenceSource watch(SequenceSource sequences) {
        return sequences.filtered(digest::measuring);
    }

    /** Takes the hits as the scan finds them. */
    HitOutlet found() {
        return HitOutlet.of(hit -> digest.found(hit, places.of(hit)));
    }

    /** Takes the hits as they are written, after any stages. */
    HitOutlet written() {
        return HitOutlet.of(digest::written);
    }

    void fill(List<String> summary, Totals totals, List<ExtraColumn> extras) {
        summary.stream().map(line -> line.split(" +", 2)).forEach(parts -> page.fact(parts[0], parts[1]));
        search.plan().unreachableWarning().ifPresent(line -> page.fact("warning", line));
        Gallery gallery = Gallery.of(search);
        List<Picture> plots = new ArrayList<>(digest.plots(totals));
        gallery.largeLogos().ifPresent(plots::add);
        Gallery.significance(digest.targetsByEnrichment(totals)).ifPresent(plots::add);
        List<Optional<Picture>> logos = gallery.logos();
        if (digest.hasManyMotifs()) {
            digest.addLeaders(page, totals, logos);
            page.figures("Plots", plots);
            digest.addMotifs(page, totals, logos);
        } else {
            digest.addMotifs(page, totals, logos);
            page.figures("Plots", plots);
        }
        digest.addHits(page, extras);
    }
}
