package org.motifex.plugins.plots;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.graphics.Point;
import org.motifex.toolkit.markov.DescriptionLength;
import org.motifex.toolkit.markov.DescriptionLength.Family;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.Chart;

/** The description length of each family of Markov chains against their order: Atteson 1998, Figure 1. */
final class OrdersPlot {

    private OrdersPlot() {}

    /**
     * The rows up to the first order, past the best, at which a chain does worse than the uniform model. From there the
     * cost of the parameters grows so fast that it would flatten all the rest.
     */
    static List<DescriptionLength> worthShowing(List<DescriptionLength> table) {
        int best = DescriptionLength.shortest(table, false).order();
        double uniform = uniform(table).bits();
        int last = table.stream()
                .filter(row -> row.order() > best && row.bits() > uniform)
                .mapToInt(DescriptionLength::order)
                .min()
                .orElse(Integer.MAX_VALUE);
        return table.stream().filter(row -> row.order() <= last).toList();
    }

    /** The chart of a {@link DescriptionLength#table} for so many letters. */
    static Chart of(List<DescriptionLength> table, long letters) {
        int highest = table.stream().mapToInt(DescriptionLength::order).max().orElseThrow();
        List<Chart.Series> series = new ArrayList<>();
        for (Family family : List.of(Family.GENERAL, Family.SYMMETRIC)) {
            List<Point> values = table.stream()
                    .filter(row -> row.family() == family)
                    .map(row -> new Point(row.order(), row.bits() / letters))
                    .toList();
            if (!values.isEmpty()) {
                series.add(new Chart.Series(name(family), Chart.Shape.MARKED_LINE, values));
            }
        }
        double level = uniform(table).bits() / letters;
        series.add(new Chart.Series(
                name(Family.UNIFORM), Chart.Shape.LINE, List.of(new Point(0, level), new Point(highest, level))));
        DescriptionLength best = DescriptionLength.shortest(table, false);
        return new Chart(
                "Shortest description: " + name(best.family())
                        + (best.family() == Family.UNIFORM ? "" : ", order " + best.order()),
                new Axis("Order of the Markov chain", 0, Math.max(1, highest), Axis.Scale.COUNT),
                Chart.spanning("Description length (bits per letter)", Axis.Scale.LINEAR, series, Point::y)
                        .rounded(),
                series);
    }

    private static DescriptionLength uniform(List<DescriptionLength> table) {
        return table.stream()
                .filter(row -> row.family() == Family.UNIFORM)
                .findFirst()
                .orElseThrow();
    }

    private static String name(Family family) {
        return family == Family.SYMMETRIC ? "strand-symmetric" : family.toString();
    }
}
