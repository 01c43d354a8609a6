package org.motifex.toolkit.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Report;
import org.motifex.api.command.ScanTotals;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Score;
import org.motifex.api.search.Target;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.plot.HitMap;
import org.motifex.toolkit.plot.Zoom;

/**
 * What a report keeps of a scan: a count and a track for each motif, and the best hits. It does not grow with their
 * number.
 */
public final class ScanDigest {
    private static final int TRACKS = 5;

    private final MotifSearch search;
    private final HitMap map;
    private final long[] observed;
    private final TopHits best = new TopHits(TopHits.CAPACITY);

    /** An empty digest for the hits of a search. */
    public ScanDigest(MotifSearch search) {
        this.search = search;
        this.map = new HitMap(search.motifs(), search.strands(), Zoom.ALL);
        this.observed = new long[search.targets().size()];
    }

    /** A sink that measures the records on their way to another. */
    public RecordSink measuring(RecordSink sink) {
        return map.measuring(sink);
    }

    /** Takes a hit of the motif at a place, as the scan found it. */
    public void found(Hit hit, int motif) {
        observed[motif]++;
        map.add(hit, motif);
    }

    /** Takes a hit as it is written, with all its columns. */
    public void written(Hit hit) {
        best.accept(hit);
    }

    /** The motifs from the highest ratio of observed to expected hits down, if they are too many for one plot. */
    public List<Target> targetsByEnrichment(ScanTotals totals) {
        if (observed.length <= Gallery.MOST_PLOTTED) {
            return search.targets();
        }
        double[] logRatios = IntStream.range(0, observed.length)
                .mapToDouble(motif -> logRatio(motif, totals))
                .toArray();
        return IntStream.range(0, observed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(motif -> -logRatios[motif]))
                .map(search.targets()::get)
                .toList();
    }

    /** The plots of where the hits lie and of how many there are, if there are any. */
    public List<Picture> plots(ScanTotals totals) {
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

    /** Adds the table of observed against expected hits, given each motif's logo. */
    public void addMotifs(Report page, ScanTotals totals, List<Optional<Picture>> logos) {
        List<List<String>> rows = IntStream.range(0, observed.length)
                .mapToObj(motif -> cells(motif, totals))
                .toList();
        page.table(
                "Motifs",
                "The hits of each motif beside those that the background would give in the same windows. The"
                        + " probability is that of the score or more, at one start on one strand.",
                List.of("motif", "name", "score", "probability", "observed", "expected", "ratio", "accuracy"),
                rows,
                logos);
    }

    /** Adds the table of the best hits, which have these extra columns. */
    public void addHits(Report page, List<ExtraColumn> extras) {
        best.addTo(page, "hits", extras);
    }

    private List<String> cells(int motif, ScanTotals totals) {
        Target target = search.targets().get(motif);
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
                        .and(Exactness.of(totals.accuracy(motif)))
                        .toString());
    }

    private double logRatio(int motif, ScanTotals totals) {
        return Math.log10((double) observed[motif]) - expected(motif, totals).log10();
    }

    private static Probability expected(int motif, ScanTotals totals) {
        return totals.expected(motif);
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
