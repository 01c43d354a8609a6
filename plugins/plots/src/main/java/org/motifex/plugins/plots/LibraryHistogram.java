package org.motifex.plugins.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Point;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.Chart;

/** How many motifs can at best reach each level of significance: Claverie and Audic 1996, Figure 8. */
final class LibraryHistogram {
    /** The bins are powers of ten, and the last of so many takes all that is rarer. */
    private static final int MOST_BINS = 12;

    private LibraryHistogram() {}

    /** A group of bars in each bin, with one for each of the named sets of significances, none of which is zero. */
    static Chart of(String title, String axis, Map<String, List<Probability>> sets) {
        int needed = 1
                + sets.values().stream()
                        .flatMap(List::stream)
                        .mapToInt(LibraryHistogram::decade)
                        .max()
                        .orElse(0);
        int bins = Math.min(needed, MOST_BINS);
        // A chart's bars are as wide as their distance, so each set has an empty one in every slot but its own.
        int slots = sets.size() + 1;
        List<Chart.Series> series = new ArrayList<>();
        sets.forEach((label, chances) -> {
            int[] counts = new int[bins * slots];
            chances.forEach(chance ->
                    counts[(bins - 1 - Math.min(bins - 1, decade(chance))) * slots + series.size()]++);
            List<Point> bars = new ArrayList<>();
            for (int slot = 0; slot < counts.length; slot++) {
                bars.add(new Point((slot + 1.0) / slots - bins, counts[slot]));
            }
            series.add(new Chart.Series(label, Chart.Shape.BARS, bars));
        });
        return new Chart(
                title,
                new Axis(
                        axis + (needed > bins ? "; the first bin takes all lower" : ""),
                        -bins,
                        0,
                        Axis.Scale.LOGARITHMIC),
                Chart.spanning("motifs", Axis.Scale.COUNT, series, Point::y, 0, 1)
                        .rounded(),
                series);
    }

    private static int decade(Probability chance) {
        return (int) Math.max(0, Math.floor(-chance.log10()));
    }
}
