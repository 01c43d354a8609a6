package org.motifex.plugins.plots;

import java.util.List;
import java.util.Optional;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.toolkit.markov.DescriptionLength;
import org.motifex.toolkit.markov.TrainingOptions;
import org.motifex.toolkit.markov.WordCounts;

/** {@code motifex plot orders}. */
public final class OrdersPlotCommand implements Command {
    private static final Option<Integer> MAX_ORDER = Option.of(
            "max-order",
            "K",
            "The highest order. By default the plot ends where a chain does worse than no model at all.",
            OrdersPlotCommand::order);

    @Override
    public String name() {
        return "plot orders";
    }

    @Override
    public String description() {
        return "The description length of Markov backgrounds of each order.";
    }

    @Override
    public String details() {
        return "The lowest point is the model that background --order auto chooses.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot orders genome.fa.gz -o orders.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(List.of(MAX_ORDER), TrainingOptions.ALL, List.of(PlotCommand.DEVICE));
    }

    @Override
    public void run(CommandContext context) {
        Optional<Integer> maxOrder = context.get(MAX_ORDER);
        if (maxOrder.isPresent() && maxOrder.get() < 1) {
            throw new UsageException("--max-order is " + maxOrder.get() + "; give a whole number from 1");
        }
        WordCounts counts =
                TrainingOptions.count(context, alphabet -> maxOrder.orElse(WordCounts.highestOrder(alphabet)));
        List<DescriptionLength> table = DescriptionLength.table(counts);
        context.results()
                .picture(OrdersPlot.of(maxOrder.isEmpty() ? OrdersPlot.worthShowing(table) : table, counts.total(0)));
    }

    private static int order(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("a whole number from 1", e);
        }
    }
}
