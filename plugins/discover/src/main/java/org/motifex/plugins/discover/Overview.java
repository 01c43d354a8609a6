package org.motifex.plugins.discover;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.motifex.api.command.Report;
import org.motifex.api.discovery.Site;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.Chart;
import org.motifex.toolkit.plot.Frame;
import org.motifex.toolkit.plot.MotifThumbnail;

/** The first section of the report: a row for each finding, beside a plot of where the sites of the best lie. */
final class Overview {
    private static final int MOST_PLOTTED = 5;
    private static final int BINS_EACH_SIDE = 12;
    private static final int LONGEST_NAME = 20;

    private final List<ExtraColumn> own;
    private final List<FoundMotif> motifs;
    private final List<Chunk> sequences;

    /** The width of a bin of positions, in residues. */
    private final int step;

    /** The bins span nine sequences in ten, so that a few long ones do not squeeze the rest. */
    Overview(List<ExtraColumn> own, List<FoundMotif> motifs, LoadedSequences loaded) {
        this.own = own;
        this.motifs = motifs;
        sequences = loaded.residues();
        int[] lengths = sequences.stream().mapToInt(Chunk::end).sorted().toArray();
        step = Math.max(1, Math.round(lengths[(int) (0.9 * lengths.length)] / (2f * BINS_EACH_SIDE + 1)));
    }

    void addTo(Report page) {
        Map<String, Function<FoundMotif, String>> columns = columns();
        List<List<Point>> positions = motifs.stream().map(this::positions).toList();
        page.ranking(
                "Overview",
                (isNamed() ? "Under each logo is the best known match, aligned with it. " : "")
                        + "The bars show where sites lie; the line is the centre."
                        + " Percentages are of the sequences with a site.",
                List.copyOf(columns.keySet()),
                motifs.stream()
                        .map(motif -> List.of(columns.values().stream()
                                .map(cell -> cell.apply(motif))
                                .toList()))
                        .toList(),
                IntStream.range(0, motifs.size())
                        .mapToObj(index -> Optional.of(thumbnail(motifs.get(index), positions.get(index))))
                        .toList(),
                plot(positions));
    }

    private boolean isNamed() {
        return motifs.get(0).known().isPresent();
    }

    /** What every method has, and those of its own columns that compare peaks with controls. */
    private Map<String, Function<FoundMotif, String>> columns() {
        Map<String, Function<FoundMotif, String>> columns = new LinkedHashMap<>();
        columns.put("motif", motif -> motif.finding().matrix().id());
        columns.put("p", motif -> motif.finding().pValue().format(2));
        ownColumn("peak_share", true, Overview::percent)
                .ifPresentOrElse(cell -> columns.put("peaks %", cell), () -> columns.put("sequences %", this::share));
        ownColumn("control_share", true, Overview::percent).ifPresent(cell -> columns.put("controls %", cell));
        ownColumn("fold", true, text -> text).ifPresent(cell -> columns.put("fold", cell));
        ownColumn("repeat", false, text -> text).ifPresent(cell -> columns.put("repeat", cell));
        if (isNamed()) {
            columns.put("known", motif -> Frame.fit(knownName(motif).orElseThrow(), LONGEST_NAME));
            columns.put("known p", motif -> motif.known().orElseThrow().pValue().format(2));
        }
        return columns;
    }

    private Optional<Function<FoundMotif, String>> ownColumn(String name, boolean numeric, UnaryOperator<String> form) {
        int index = own.indexOf(new ExtraColumn(name, numeric));
        return index < 0
                ? Optional.empty()
                : Optional.of(motif -> form.apply(motif.finding().extras().get(index)));
    }

    private String share(FoundMotif motif) {
        long holders = motif.finding().sites().stream()
                .mapToInt(Site::sequence)
                .distinct()
                .count();
        return percent((double) holders / sequences.size());
    }

    private static String percent(String share) {
        return share.equals("none") ? share : percent(Double.parseDouble(share));
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f", 100 * share);
    }

    private static Optional<String> knownName(FoundMotif motif) {
        return motif.known().map(match -> match.target().motif().name());
    }

    /** The number of sites in each bin, against the distance from their middles to those of their sequences. */
    private List<Point> positions(FoundMotif motif) {
        int[] bins = new int[2 * BINS_EACH_SIDE + 1];
        for (Site site : motif.finding().sites()) {
            long twiceTheDistance = site.start()
                    - 1L
                    + site.end()
                    - sequences.get(site.sequence()).end();
            long bin = BINS_EACH_SIDE + Math.floorDiv(twiceTheDistance + step, 2L * step);
            if (bin >= 0 && bin < bins.length) {
                bins[(int) bin]++;
            }
        }
        return IntStream.range(0, bins.length)
                .mapToObj(bin -> new Point((bin - BINS_EACH_SIDE) * (double) step, bins[bin]))
                .toList();
    }

    private static Picture thumbnail(FoundMotif motif, List<Point> positions) {
        List<MotifThumbnail.Row> rows = new ArrayList<>(List.of(new MotifThumbnail.Row(motif.profile(), 0)));
        motif.known()
                .ifPresent(match -> rows.add(new MotifThumbnail.Row(
                        match.facing(), -match.alignment().offset())));
        return new MotifThumbnail(rows, positions);
    }

    private Picture plot(List<List<Point>> positions) {
        List<Chart.Series> curves = IntStream.range(0, Math.min(MOST_PLOTTED, motifs.size()))
                .mapToObj(index -> new Chart.Series(label(motifs.get(index)), Chart.Shape.LINE, positions.get(index)))
                .toList();
        return new Chart(
                "Sites of " + (curves.size() == 1 ? curves.get(0).label() : "the top motifs"),
                Chart.spanning("distance from the centre of the sequence", Axis.Scale.COUNT, curves, Point::x),
                Chart.spanning("sites in each bin of " + step, Axis.Scale.COUNT, curves, Point::y, 0, 1)
                        .rounded(),
                curves);
    }

    private static String label(FoundMotif motif) {
        return Frame.fit(
                motif.finding().matrix().id() + " "
                        + knownName(motif).orElse(motif.finding().consensus()),
                LONGEST_NAME);
    }
}
