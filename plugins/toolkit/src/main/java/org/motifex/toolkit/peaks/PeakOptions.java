package org.motifex.toolkit.peaks;

import java.nio.file.Path;
import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;

/** The options that say what the peaks and their controls are. */
public final class PeakOptions {
    /** The operand. It is the shared one, so that a Java caller's sequences stand in for it. */
    public static final Option<Path> PEAKS = SharedOptions.SEQUENCES
            .describedAs("PEAKS", "Sequence files or, with --genome, BED or narrowPeak files; - is standard input.")
            .required();

    public static final Option<Path> GENOME =
            Option.input("genome", "FILE", "The sequences that the intervals of PEAKS and --control lie in.");

    public static final Option<Integer> SIZE = Option.of(
            Parameter.integer("size", 1, 100_000_000, "Take this many residues around each peak's summit or centre."));

    static final String SHUFFLED = "shuffle";
    static final String FROM_GENOME = "genome";

    /** A file or one of two words. It counts as an input, so that no output overwrites it. */
    public static final Option<Path> CONTROL = Option.input(
            "control",
            "FILE",
            "What the peaks are compared with: a file of the same kind; shuffle, which keeps " + "dinucleotides (the "
                    + "default for sequences); or genome, for pieces matched in length and GC content (the default "
                    + "with --genome).");

    /** All that {@link Peaks} reads. */
    public static final List<Option<?>> ALL =
            List.of(PEAKS, GENOME, SIZE, CONTROL, SharedOptions.SEED, SharedOptions.MASK_LOWER_CASE);

    private PeakOptions() {}
}
