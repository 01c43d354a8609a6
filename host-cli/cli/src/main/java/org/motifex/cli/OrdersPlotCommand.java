package org.motifex.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motifex.host.internal.background.DescriptionLength;
import org.motifex.host.internal.background.WordCounts;
import org.motifex.host.internal.plot.OrdersPlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code motifex plot orders}. */
@Command(
        name = "orders",
        header = "The description length of Markov backgrounds of each order.",
        description = "The lowest point is the model that background --order auto chooses.",
        footer = "%nExample:%n  motifex plot orders genome.fa.gz -o orders.svg")
final class OrdersPlotCommand extends PlotSubcommand {

    @Option(
            names = "--max-order",
            order = 1,
            paramLabel = "K",
            description = "The highest order. By default the plot ends where a chain does worse than no model at all.")
    @Nullable
    Integer maxOrder;

    @Mixin
    TrainingOptions trainingOptions = new TrainingOptions();

    @Override
    Plot plot(Invocation invocation) {
        if (maxOrder != null && maxOrder < 1) {
            throw invocation.badUsage("--max-order is " + maxOrder + "; give a whole number from 1");
        }

        WordCounts counts = trainingOptions.count(
                alphabet -> maxOrder == null ? WordCounts.highestOrder(alphabet) : maxOrder, invocation);
        List<DescriptionLength> table = DescriptionLength.table(counts);
        return new Plot(
                OrdersPlot.of(maxOrder == null ? OrdersPlot.worthShowing(table) : table, counts.total(0)),
                trainingOptions.files);
    }
}
