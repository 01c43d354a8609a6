package org.motifex.cli;

import java.util.List;
import java.util.Locale;
import org.motifex.api.InputException;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.background.BackgroundFile;
import org.motifex.host.internal.background.DescriptionLength;
import org.motifex.host.internal.background.WordCounts;
import org.motifex.host.internal.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code motifex background}. */
@Command(
        header = "Estimate a Markov background from sequences.",
        description = "Writes MEME's background format, which --background reads. Each count starts at 1/2.",
        footer = "%nExample:%n  motifex background genome.fa.gz --order 2 --symmetric -o genome.bg")
final class BackgroundCommand extends Subcommand {
    @Option(
            names = "--order",
            order = 1,
            paramLabel = "K|auto",
            description = "The number of letters that a letter depends on: 0 (default) to 10, or to 4 for protein."
                    + " auto takes the model with the minimum description length, and shows the table.")
    String order = "0";

    @Option(names = "--symmetric", order = 2, description = "Make each word as likely as its reverse complement.")
    boolean symmetric;

    @Mixin
    TrainingOptions trainingOptions = new TrainingOptions();

    @Override
    void run(Invocation invocation) {
        if (!order.matches("auto|\\d{1,9}")) {
            throw invocation.badUsage("--order is '" + order + "'; give auto or a whole number from 0");
        }
        try (Output output = invocation.openOutput(trainingOptions.files)) {
            WordCounts counts = trainingOptions.count(this::maxOrder, invocation);
            Background background = order.equals("auto") ? choose(counts, invocation) : estimate(counts, invocation);
            BackgroundFile.write(background, output::write);
            output.commit();
            invocation.summarise("background  " + background);
        }
    }

    private int maxOrder(Alphabet alphabet) {
        if (symmetric && !alphabet.isNucleotide()) {
            throw new InputException("protein has no second strand", "leave out --symmetric");
        }
        return order.equals("auto") ? WordCounts.highestOrder(alphabet) : Integer.parseInt(order);
    }

    private Background estimate(WordCounts counts, Invocation invocation) {
        counts.sparseWarning("try --order auto").ifPresent(invocation.terminal()::warn);
        return counts.chain(counts.maxOrder(), symmetric);
    }

    private Background choose(WordCounts counts, Invocation invocation) {
        List<DescriptionLength> table = DescriptionLength.table(counts);
        DescriptionLength shortest = DescriptionLength.shortest(table, symmetric);
        invocation.summarise("model      order  parameters            bits  per letter");
        for (DescriptionLength row : table) {
            invocation.summarise(String.format(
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
