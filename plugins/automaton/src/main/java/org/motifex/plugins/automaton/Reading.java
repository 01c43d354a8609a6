package org.motifex.plugins.automaton;

import java.util.List;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;

/**
 * One direction in which to read a random sequence. Both give the same chances, but the deterministic automaton of one
 * can be exponentially smaller: {@code A.{20}CGCG} must remember every A, and read backwards need not.
 *
 * @param nfa the matches on all the strands that are searched, in the order in which their letters are read
 * @param background the random sequence in that order
 */
record Reading(Nfa nfa, Background background) {
    static Reading of(
            Translation translation, List<Strand> strands, Background background, boolean backwards, WorkLimit limit) {
        Nfa nfa = strands.stream()
                .map(strand -> {
                    boolean reverse = strand == Strand.REVERSE;
                    Nfa own = reverse == backwards
                            ? translation.forwards(limit.transitions())
                            : translation.backwards(limit.transitions());
                    return reverse ? own.complemented() : own;
                })
                .reduce(Nfa::or)
                .orElseThrow();
        return new Reading(nfa, backwards ? reversed(background) : background);
    }

    /** A stationary chain read backwards is the chain in which each word has the chance of its reverse. */
    static Background reversed(Background background) {
        int size = background.alphabet().size();
        double[] words = new double[background.contexts() * size];
        for (int word = 0; word < words.length; word++) {
            int reverse = 0;
            for (int rest = word, left = background.order(); left >= 0; rest /= size, left--) {
                reverse = reverse * size + rest % size;
            }
            words[reverse] =
                    background.contextProbability(word / size) * background.transition(word / size, word % size);
        }
        return Background.markov(background.alphabet(), background.order(), words);
    }

    Subsets subsets(Goal goal) {
        return new Subsets(nfa, goal, background.alphabet());
    }

    /** The chain of the minimal automaton, which may have so many states before it is minimised. */
    Chain exactChain(Goal goal, int occurrences, int maxStates, WorkLimit limit) {
        return new Chain(subsets(goal).all(maxStates).minimal(), background, occurrences, limit);
    }
}
