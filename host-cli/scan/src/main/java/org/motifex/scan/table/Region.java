package org.motifex.scan.table;

import java.util.List;
import java.util.StringJoiner;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Accuracy;
import org.motifex.api.sequence.Strand;

/** Overlapping windows that pass the threshold: the span of their hits, and the first window of lowest product. */
final class Region {
    static final List<ExtraColumn> COLUMNS = List.of(
            new ExtraColumn("p_value_kind", false), new ExtraColumn("product", true), new ExtraColumn("sites", false));

    private long start = Long.MAX_VALUE;
    private long end;
    private double logProduct = Double.POSITIVE_INFINITY;
    private List<Window.Site> sites = List.of();

    void include(Window window) {
        start = Math.min(start, window.firstStart());
        end = Math.max(end, window.lastEnd());
        if (window.logProduct() < logProduct) {
            logProduct = window.logProduct();
            sites = window.contributors();
        }
    }

    /** The region as a hit of a made-up motif, which any format can write. */
    Hit asHit(long width, int motifs) {
        Hit first = sites.get(0).hit();
        Probability product = Probability.ONE;
        StringJoiner text = new StringJoiner(",");
        for (Window.Site site : sites) {
            Hit hit = site.hit();
            product = product.times(site.significance());
            text.add(hit.motif().id() + ":" + hit.start() + "-" + hit.end() + ":"
                    + hit.strand().symbol() + ":" + site.significance());
        }
        return new Hit(
                first.sequence(),
                start,
                end,
                Strand.NONE,
                new Motif("window", "window-" + width, first.motif().model(), Cutoff.NONE),
                Score.of(Math.min(Score.toDouble(Score.LIMIT), -product.log10())),
                fisher(product, motifs),
                "",
                List.of(),
                List.of(Accuracy.ESTIMATE.toString(), product.toString(), text.toString()));
    }

    /**
     * The chance that k independent uniform numbers have a product of t or less: t (-ln t)^i / i!, summed for i < k.
     */
    private static Probability fisher(Probability product, int factors) {
        double surprise = Math.max(0, -product.log());
        Probability sum = Probability.ZERO;
        Probability term = product;
        for (int i = 1; i <= factors; i++) {
            sum = sum.plus(term);
            term = term.times(surprise / i);
        }
        return sum.min(Probability.ONE);
    }
}
