package org.motifex.plugins.background;

import java.util.List;
import java.util.Locale;
import org.motifex.api.InputException;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.markov.DescriptionLength;
import org.motifex.toolkit.markov.TrainingOptions;
import org.motifex.toolkit.markov.WordCounts;

/** {@code motifex background}. */
public final class BackgroundCommand implements Command {
    private static final String AUTO = "auto";
    private static final Option<String> ORDER = Option.of(
                    "order",
                    "K|auto",
                    "The number of letters that a letter depends on: 0 (default) to 10, or to 4 for protein."
                            + " auto takes the model with the minimum description length, and shows the table.",
                    text -> text)
            .byDefault("0");
    private static final Option<Boolean> SYMMETRIC =
            Option.flag("symmetric", "Make each word as likely as its reverse complement.");

    @Override
    public String name() {
        return "background";
    }

    @Override
    public String description() {
        return "Estimate a Markov background from sequences.";
    }

    @Override
    public String details() {
        return "Writes MEME's background format, which --background reads. Each count starts at 1/2.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex background genome.fa.gz --order 2 --symmetric -o genome.bg");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(List.of(ORDER, SYMMETRIC), TrainingOptions.ALL);
    }

    @Override
    public void run(CommandContext context) {
        String order = context.value(ORDER);
        if (!order.matches(AUTO + "|\\d{1,9}")) {
            throw new UsageException("--order is '" + order + "'; give auto or a whole number from 0");
        }
        boolean symmetric = context.isOn(SYMMETRIC);
        Results results = context.results();
        WordCounts counts = TrainingOptions.count(context, alphabet -> maxOrder(order, symmetric, alphabet));
        Background background =
                order.equals(AUTO) ? choose(counts, symmetric, results) : estimate(counts, symmetric, context);
        BackgroundText.write(background, results::write);
        results.summarise("background  " + background);
    }

    private static int maxOrder(String order, boolean symmetric, Alphabet alphabet) {
        if (symmetric && !alphabet.isNucleotide()) {
            throw new InputException("protein has no second strand", "leave out --symmetric");
        }
        return order.equals(AUTO) ? WordCounts.highestOrder(alphabet) : Integer.parseInt(order);
    }

    private static Background estimate(WordCounts counts, boolean symmetric, CommandContext context) {
        counts.sparseWarning("try --order auto").ifPresent(context::warn);
        return counts.chain(counts.maxOrder(), symmetric);
    }

    private static Background choose(WordCounts counts, boolean symmetric, Results results) {
        List<DescriptionLength> table = DescriptionLength.table(counts);
        DescriptionLength shortest = DescriptionLength.shortest(table, symmetric);
        results.summarise("model      order  parameters            bits  per letter");
        for (DescriptionLength row : table) {
            results.summarise(String.format(
                    Locale.ROOT,
                    "%-9s  %5d  %10d  %14.1f  %10.6f%s",
                    row.family(),
                    row.order(),
                    row.parameters(),
                    row.bits(),
                    row.bits() / counts.total(0),
                    row.equals(shortest) ? "  chosen" : ""));
        }
        return shortest.background(counts);
    }
}
