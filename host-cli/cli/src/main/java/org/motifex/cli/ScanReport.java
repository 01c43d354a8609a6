package org.motifex.cli;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.graphics.Picture;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.report.Gallery;
import org.motifex.host.internal.report.Page;
import org.motifex.host.internal.report.ScanDigest;

/** The page of a scan, and what is gathered for it while the scan runs. */
record ScanReport(Page page, Gallery gallery, ScanDigest digest) {

    String render(List<String> summary, Totals totals, List<ExtraColumn> extras) {
        summary.stream().map(line -> line.split(" +", 2)).forEach(parts -> page.fact(parts[0], parts[1]));
        digest.addWarnings(page);
        List<Picture> plots = new ArrayList<>(digest.plots(totals));
        gallery.largeLogos(digest.motifs()).ifPresent(plots::add);
        Gallery.significance(digest.targetsByEnrichment(totals)).ifPresent(plots::add);
        gallery.addPlots(page, plots);
        digest.addMotifs(page, totals, gallery.logos(digest.motifs()));
        digest.addHits(page, extras);
        return page.render();
    }
}
