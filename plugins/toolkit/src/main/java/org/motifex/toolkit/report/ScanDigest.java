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
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Target;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.plot.HitMap;
import org.motifex.toolkit.plot.Zoom;

/**
 * What a report keeps of a scan: a count and a track for each motif, and the best hits. It does not grow with their
 * number.
 */
public final class ScanDigest {
    private static final int TRACKS = 5;
    private static final int LEADING = 8;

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

    /** The motifs from the most over-represented down, if they are too many for one plot. */
    public List<Target> targetsByEnrichment(ScanTotals totals) {
        return observed.length <= Gallery.MOST_PLOTTED
                ? search.targets()
                : ranked(totals).stream().map(search.targets()::get).toList();
    }

    /** The motifs' places by the lower limit of observed over expected, so that a stray hit or two do not lead. */
    private List<Integer> ranked(ScanTotals totals) {
        double[] limits = IntStream.range(0, observed.length)
                .mapToDouble(motif -> observed[motif] == 0
                        ? Double.NEGATIVE_INFINITY
                        : Enrichment.limit(observed[motif], -1)
                                - totals.expected(motif).log10())
                .toArray();
        return IntStream.range(0, observed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(motif -> -limits[motif]))
                .toList();
    }

    /** The plots of how many hits there are and of where they lie, if there are any. */
    public List<Picture> plots(ScanTotals totals) {
        if (map.hits() == 0) {
            return List.of();
        }
        Picture tracks = map.picture(TRACKS);
        List<Enrichment.Mark> marks = ranked(totals).stream()
                .filter(motif -> observed[motif] > 0 && !totals.expected(motif).isZero())
                .map(motif -> mark(motif, totals))
                .toList();
        return marks.size() > 1 ? List.of(new Enrichment(marks), tracks) : List.of(tracks);
    }

    private Enrichment.Mark mark(int place, ScanTotals totals) {
        Motif motif = search.targets().get(place).motif();
        return new Enrichment.Mark(
                motif.name().isBlank() ? motif.id() : motif.name(),
                new Point(totals.expected(place).log10(), Math.log10((double) observed[place])));
    }

    /** Whether the table of all motifs is too long to open a page. */
    public boolean hasManyMotifs() {
        return observed.length > LEADING;
    }

    /** Adds a short table of the motifs whose hits most exceed the expected number, if any do. */
    public void addLeaders(Report page, ScanTotals totals, List<Optional<Picture>> logos) {
        List<Integer> leaders = ranked(totals).stream()
                .filter(motif -> logRatio(motif, totals) > 0)
                .limit(LEADING)
                .toList();
        String note = leaders.isEmpty()
                ? "No motif has more hits than the background would give."
                : "The top " + leaders.size() + " of " + Counts.of(observed.length) + ", by the lower 95% limit of"
                        + " observed over expected hits. Repeats and a background that does not fit raise it too.";
        addTable(page, "Most over-represented", note, leaders, totals, logos);
    }

    /** Adds the table of observed against expected hits, given each motif's logo. */
    public void addMotifs(Report page, ScanTotals totals, List<Optional<Picture>> logos) {
        String note = "The hits of each motif beside those that the background would give in the same windows, the"
                + " most over-represented first. The probability is that of the score or more, at one " + "start on one"
                + " strand.";
        addTable(page, "Motifs", note, ranked(totals), totals, logos);
    }

    private void addTable(
            Report page,
            String heading,
            String note,
            List<Integer> motifs,
            ScanTotals totals,
            List<Optional<Picture>> logos) {
        page.table(
                heading,
                note,
                List.of("motif", "name", "score", "probability", "observed", "expected", "ratio", "accuracy"),
                motifs.stream().map(motif -> cells(motif, totals)).toList(),
                motifs.stream().map(logos::get).toList());
    }

    /** Adds the table of the best hits, which have these extra columns. */
    public void addHits(Report page, List<ExtraColumn> extras) {
        best.addTo(page, "hits", extras);
    }

    private List<String> cells(int motif, ScanTotals totals) {
        Target target = search.targets().get(motif);
        Probability expected = totals.expected(motif);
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
        return Math.log10((double) observed[motif]) - totals.expected(motif).log10();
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
