package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.internal.background.WordCounts;
import org.motifex.host.internal.sequence.SequenceFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sequences that Markov backgrounds are estimated from. */
final class TrainingOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "SEQUENCES",
            description = "Sequence files, plain or compressed; - is standard input.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--alphabet", order = 30, paramLabel = "NAME", description = BackgroundOptions.ALPHABET)
    @Nullable
    Alphabet alphabet;

    /**
     * The words of the sequences, which must hold at least one definite letter.
     *
     * @param maxOrder the highest order to count for, given the alphabet
     */
    WordCounts count(ToIntFunction<Alphabet> maxOrder, Invocation invocation) {
        try (SequenceFiles sequences = new SequenceFiles(files, invocation.plugins(), invocation::warnOnce)) {
            Alphabet chosen = alphabet == null ? sequences.likelyAlphabets().get(0) : alphabet;
            WordCounts counts = WordCounts.of(sequences, chosen, maxOrder.applyAsInt(chosen));
            if (counts.total(0) == 0) {
                throw new InputException("the sequences hold no definite " + chosen + " letter", "give some that do");
            }
            invocation.summarise("letters     " + Counts.of(counts.total(0)) + " of " + chosen);
            return counts;
        }
    }
}
