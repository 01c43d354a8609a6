package org.motifex.toolkit.stats;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;

/** The options of a {@link Study}: the search, and the random sequences that its motifs are judged in. */
public final class StudyOptions {
    static final Option<Long> LENGTH = Option.length(
                    "length",
                    "L",
                    "The length of the random sequence, such as 1000, 500k or 3e9; several give a curve. By"
                            + " default, that of the sequences given.")
            .commaSeparated();
    static final Option<String> COMPOSITION = Option.of(Parameter.text(
                    "composition",
                    "MODEL",
                    "Judge the same weights and cut-off under this background instead. Repeat it to "
                            + "compare several."))
            .repeatable();
    static final Option<Long> SEED = SharedOptions.SEED.describedAs("S", "The seed of a simulation; 1 by default.");
    static final Option<Integer> SAMPLES = Option.of(
            Parameter.integer("samples", 1, 1_000_000_000, "The number of sequences that a simulation draws."));
    static final Option<Boolean> SHUFFLE =
            Option.flag("shuffle", "Simulate by shuffling the sequences given, with their dinucleotides kept.");

    /** The options of the search, with those that choose lengths and compositions where they belong in the help. */
    public static final List<Option<?>> SEARCH = SharedOptions.join(
            SharedOptions.MOTIFS,
            List.of(
                    LENGTH,
                    SharedOptions.P_VALUE,
                    SharedOptions.SCORE,
                    SharedOptions.STRAND,
                    SharedOptions.ALPHABET,
                    SharedOptions.BACKGROUND,
                    COMPOSITION),
            SharedOptions.WEIGHTS,
            List.of(SharedOptions.METHOD, SharedOptions.ENGINE));

    /** The options of a simulation. */
    public static final List<Option<?>> SAMPLING = List.of(SEED, SAMPLES, SHUFFLE);

    private StudyOptions() {}
}
