package org.motifex.host.internal.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Target;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.plot.HitMap;
import org.motifex.host.internal.plot.Zoom;
import org.motifex.host.internal.run.Exactness;
import org.motifex.host.internal.scan.MotifIndex;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.host.internal.table.HitTable;

/**
 * What a report keeps of a scan: a count and a track for each motif, and the best hits. It does not grow with their
 * number.
 */
public final class ScanDigest implements HitTable.Listener {
    private static final int TRACKS = 5;

    private final ScanPlan plan;
    private final MotifIndex places;
    private final HitMap map;
    private final long[] observed;
    private final TopHits best = new TopHits(TopHits.CAPACITY);

    /** An empty digest for the hits of a plan. */
    public ScanDigest(ScanPlan plan) {
        this.plan = plan;
        this.places = new MotifIndex(plan);
        this.map = new HitMap(motifs(), plan.strands(), Zoom.ALL);
        this.observed = new long[plan.targets().size()];
    }

    /** The motifs, in the order of the plan. */
    public List<Motif> motifs() {
        return plan.targets().stream().map(Target::motif).toList();
    }

    /** The sequences to scan, measured as they are read. */
    public SequenceSource watch(SequenceSource sequences) {
        return map.measuring(sequences);
    }

    @Override
    public void found(Hit hit) {
        int motif = places.of(hit);
        observed[motif]++;
        map.add(hit, motif);
    }

    @Override
    public void written(Hit hit) {
        best.accept(hit);
    }

    /** The motifs from the highest ratio of observed to expected hits down, if they are too many for one plot. */
    public List<Target> targetsByEnrichment(Totals totals) {
        if (observed.length <= Gallery.MOST_PLOTTED) {
            return plan.targets();
        }
        double[] logRatios = IntStream.range(0, observed.length)
                .mapToDouble(motif -> logRatio(motif, totals))
                .toArray();
        return IntStream.range(0, observed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(motif -> -logRatios[motif]))
                .map(plan.targets()::get)
                .toList();
    }

    /** The plots of where the hits lie and of how many there are, if there are any. */
    public List<Picture> plots(Totals totals) {
        if (map.hits() == 0) {
            return List.of();
        }
        Picture tracks = map.picture(TRACKS);
        List<Point> marks = IntStream.range(0, observed.length)
                .mapToObj(motif -> new Point(expected(motif, totals).log10(), Math.log10((double) observed[motif])))
                .filter(mark -> Double.isFinite(mark.x() + mark.y()))
                .toList();
        return marks.size() > 1 ? List.of(tracks, new Enrichment(marks)) : List.of(tracks);
    }

    /** Adds what the reader must know about motifs that can find nothing. */
    public void addWarnings(Page page) {
        plan.unreachableWarning().ifPresent(line -> page.fact("warning", line));
    }

    /** Adds the table of observed against expected hits, given each motif's logo. */
    public void addMotifs(Page page, Totals totals, List<Optional<Image>> logos) {
        List<Listing.Row> rows = IntStream.range(0, observed.length)
                .mapToObj(motif -> new Listing.Row(cells(motif, totals), logos.get(motif)))
                .toList();
        page.table(
                "Motifs",
                "The hits of each motif beside those that the background would give in the same windows. The"
                        + " probability is that of the score or more, at one start on one strand.",
                new Listing(
                        List.of("motif", "name", "score", "probability", "observed", "expected", "ratio", "accuracy"),
                        rows));
    }

    /** Adds the table of the best hits, which have these extra columns. */
    public void addHits(Page page, List<ExtraColumn> extras) {
        best.addTo(page, "hits", extras);
    }

    private List<String> cells(int motif, Totals totals) {
        Target target = plan.targets().get(motif);
        Probability expected = expected(motif, totals);
        OptionalInt score = target.minScore();
        return List.of(
                target.motif().id(),
                target.motif().name(),
                score.isPresent() ? Score.format(score.getAsInt()) : "none",
                target.probability().toString(),
                Long.toString(observed[motif]),
                rounded(expected.log10()),
                expected.isZero() ? "none" : rounded(logRatio(motif, totals)),
                Exactness.of(target.distribution().accuracy())
                        .and(totals.expectedByMotif().get(motif).exactness())
                        .toString());
    }

    private double logRatio(int motif, Totals totals) {
        return Math.log10((double) observed[motif]) - expected(motif, totals).log10();
    }

    private static Probability expected(int motif, Totals totals) {
        return totals.expectedByMotif().get(motif).value();
    }

    /** A number from its logarithm, since an expected count and its reciprocal may both lie beyond a double. */
    private static String rounded(double log10) {
        if (log10 == Double.NEGATIVE_INFINITY) {
            return "0";
        }
        int exponent = (int) Math.floor(log10);
        BigDecimal value = BigDecimal.valueOf(Math.pow(10, log10 - exponent)).scaleByPowerOfTen(exponent);
        return exponent < -1 || exponent > 11
                ? String.format(Locale.ROOT, "%.2e", value)
                : String.format(Locale.ROOT, "%.2f", value);
    }
}
