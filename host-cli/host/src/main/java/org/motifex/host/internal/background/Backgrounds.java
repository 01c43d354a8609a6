package org.motifex.host.internal.background;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.Sequences;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.files.Input;
import org.motifex.toolkit.markov.Frequencies;
import org.motifex.toolkit.markov.WordCounts;

/** Makes the background that the user asked for. */
public final class Backgrounds {
    private static final Location OPTION = Location.of("--background");

    private Backgrounds() {}

    /**
     * Reads a value of {@code --background}: {@code uniform}, {@code dayhoff}, {@code input}, {@code input:K}, a list
     * of frequencies, or a file.
     *
     * @param input the run's sequences, asked for only if they are to be counted
     * @param warnings is told if they are too few for the order
     */
    public static Background parse(
            String choice,
            Alphabet alphabet,
            Supplier<Sequences> input,
            Function<Path, Input> files,
            Consumer<String> warnings) {
        if (choice.equals("uniform")) {
            return Background.uniform(alphabet);
        }
        if (choice.equals("dayhoff")) {
            return Frequencies.dayhoff(alphabet);
        }
        if (isEstimated(choice)) {
            int order = order(choice);
            WordCounts counts = WordCounts.of(input.get(), alphabet, order);
            counts.sparseWarning(order == 0 ? "give more sequence" : "try a lower order than " + choice)
                    .ifPresent(warnings);
            return counts.chain(order, false);
        }
        if (choice.length() > 1 && choice.charAt(1) == '=') {
            Frequencies frequencies = new Frequencies(alphabet);
            for (String entry : choice.split(",", -1)) {
                frequencies.set(OPTION, entry.strip().split("\\s*=\\s*", -1));
            }
            return frequencies.toBackground(OPTION);
        }
        return BackgroundFile.read(files.apply(Path.of(choice)), alphabet);
    }

    /** Whether a value of {@code --background} asks for an estimate from the run's sequences. */
    public static boolean isEstimated(String choice) {
        return choice.equals("input") || choice.startsWith("input:");
    }

    private static int order(String choice) {
        if (!choice.matches("input(:\\d{1,9})?")) {
            throw new InputException(OPTION, "'" + choice + "' names no order", "give a whole number, as in input:2");
        }
        return choice.equals("input") ? 0 : Integer.parseInt(choice.substring("input:".length()));
    }
}
