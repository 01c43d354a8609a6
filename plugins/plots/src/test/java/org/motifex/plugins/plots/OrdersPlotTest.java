package org.motifex.plugins.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.motifex.api.graphics.Point;
import org.motifex.testdata.Sketch;
import org.motifex.toolkit.markov.DescriptionLength;
import org.motifex.toolkit.markov.DescriptionLength.Family;
import org.motifex.toolkit.plot.Chart;

class OrdersPlotTest {

    private static List<DescriptionLength> table(double... generalBits) {
        List<DescriptionLength> table = new ArrayList<>(List.of(new DescriptionLength(Family.UNIFORM, 0, 0, 2000)));
        for (int order = 0; order < generalBits.length; order++) {
            table.add(new DescriptionLength(Family.GENERAL, order, 1, generalBits[order]));
        }
        return table;
    }

    @Test
    void thePlotEndsAtTheFirstOrderPastTheBestThatIsWorseThanUniform() {
        Chart chart = OrdersPlot.of(OrdersPlot.worthShowing(table(2010, 1900, 1950, 2100, 9000)), 1000);
        assertThat(chart.title()).endsWith("general, order 1");
        assertThat(chart.series().get(0).values()).extracting(Point::y).containsExactly(2.01, 1.9, 1.95, 2.1);
        Sketch.assertLegible(chart);
    }

    @Test
    void aSingleOrderIsLegible() {
        Sketch.assertLegible(OrdersPlot.of(table(2000), 1000));
    }
}
