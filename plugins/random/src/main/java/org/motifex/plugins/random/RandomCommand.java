package org.motifex.plugins.random;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** {@code motifex random}. */
public final class RandomCommand implements Command {
    private static final Option<Long> LENGTH = Option.length(
                    "length", "L", "The residues in each record, such as 1000, 500k or 3e9.")
            .required();
    private static final Option<Integer> COUNT = Option.of(
                    Parameter.integer("count", 1, 1_000_000_000, "The number of records; 1 by default."))
            .byDefault("1");
    private static final Option<Long> SEED = SharedOptions.SEED.describedAs("S", "Any whole number; 1 by default.");

    @Override
    public String name() {
        return "random";
    }

    @Override
    public String description() {
        return "Write random sequence from a background, as FASTA.";
    }

    @Override
    public String details() {
        return "The same options and seed give the same bytes on any machine. The default alphabet is DNA.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex random --length 1e7 --seed 7 --background A=0.3,C=0.2,G=0.2,T=0.3");
    }

    @Override
    public List<Option<?>> arguments() {
        return List.of(LENGTH, COUNT, SEED, SharedOptions.ALPHABET, SharedOptions.BACKGROUND, SharedOptions.THREADS);
    }

    @Override
    public void run(CommandContext context) {
        Background background =
                context.background(context.get(SharedOptions.ALPHABET).orElse(Alphabet.DNA));
        RandomFasta fasta =
                new RandomFasta(background, context.value(LENGTH), context.value(COUNT), context.value(SEED));
        OutputStream output = context.results().stream();
        context.inOrder(fasta.jobs(), fasta::draw, (byte[] text) -> {
            try {
                output.write(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
