package org.motifex.toolkit.markov;

import java.util.List;
import java.util.function.ToIntFunction;
import org.motifex.api.InputException;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.Sequences;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.sequence.Alphabet;
import org.motifex.toolkit.Counts;

/** The sequences that Markov backgrounds are estimated from. */
public final class TrainingOptions {
    /** The sequences and their alphabet. */
    public static final List<Option<?>> ALL = List.of(SharedOptions.SEQUENCES.required(), SharedOptions.ALPHABET);

    private TrainingOptions() {}

    /**
     * The words of the sequences, which must hold at least one definite letter.
     *
     * @param maxOrder the highest order to count for, given the alphabet
     */
    public static WordCounts count(CommandContext context, ToIntFunction<Alphabet> maxOrder) {
        Sequences sequences = context.sequences().orElseThrow();
        Alphabet alphabet = context.get(SharedOptions.ALPHABET).orElseGet(sequences::likelyAlphabet);
        WordCounts counts = WordCounts.of(sequences, alphabet, maxOrder.applyAsInt(alphabet));
        if (counts.total(0) == 0) {
            throw new InputException("the sequences hold no definite " + alphabet + " letter", "give some that do");
        }
        context.results().summarise("letters     " + Counts.of(counts.total(0)) + " of " + alphabet);
        return counts;
    }
}
