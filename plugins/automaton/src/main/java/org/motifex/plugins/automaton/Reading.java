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
        return new Reading(nfa, backwards ? background.reversed() : background);
    }

    Subsets subsets(Goal goal) {
        return new Subsets(nfa, goal, background.alphabet());
    }

    /** The chain of the minimal automaton, which may have so many states before it is minimised. */
    Chain exactChain(Goal goal, int occurrences, int maxStates, WorkLimit limit) {
        return new Chain(subsets(goal).all(maxStates).minimal(), background, occurrences, limit);
    }
}
