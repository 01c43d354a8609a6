package org.motifex.plugins.automaton;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;

/** That a random sequence holds so many matches of a motif. It keeps the chains that it builds. For one thread. */
final class Event {
    /** The relative width of a bracket that is not worth more work. */
    private static final double NARROW = 1e-3;

    /** Each direction is first tried with this share of the states, so that a small automaton is found soon. */
    private static final int FIRST_SHARE = 32;

    /** The thresholds for dropping threads, as shares of the chance of a match at one start. */
    private static final double[] THRESHOLDS = {1e-1, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-11, 1e-13, 1e-16};

    private final Goal goal;
    private final int occurrences;
    private final WorkLimit limit;
    private final List<Lazy<Reading>> readings;
    private final Lazy<Chain> exactChain = new Lazy<>(this::buildExactChain);
    private Optional<Chain> bestInexactChain = Optional.empty();

    Event(Translation translation, List<Strand> strands, Background background, Question question) {
        goal = question.goal(translation);
        occurrences = question.occurrences();
        limit = question.limit();
        readings = Stream.of(false, true)
                .map(backwards -> new Lazy<>(() -> Reading.of(translation, strands, background, backwards, limit)))
                .toList();
    }

    /** The chance by an exact automaton, if one is within the limit. At great lengths it may still be a bracket. */
    Optional<Bracket> byExactAutomaton(long length) {
        return exactChain.get().map(chain -> new Powers(chain, limit, Bracket.EXACT / 20).success(length));
    }

    /** The size of the exact chain, or 0 if there is none. */
    int transitions() {
        return exactChain.get().map(Chain::edges).orElse(0);
    }

    private Chain buildExactChain() {
        for (int share : new int[] {FIRST_SHARE, 1}) {
            for (Lazy<Reading> direction : readings) {
                Optional<Chain> chain = direction
                        .get()
                        .flatMap(reading -> TooLargeException.unless(() -> reading.exactChain(
                                goal, occurrences, limit.states(reading.background()) / share, limit)));
                if (chain.isPresent()) {
                    return chain.get();
                }
            }
        }
        throw new TooLargeException();
    }

    /** Bounds from automata that drop ever fewer threads, until they are narrow or the limit is reached. */
    Bracket byDroppingThreads(long length) {
        Bracket bracket = bestInexactChain.map(chain -> bounds(chain, length)).orElse(Bracket.UNKNOWN);
        List<Reading> usable = new ArrayList<>();
        readings.forEach(direction -> direction.get().ifPresent(usable::add));
        for (double threshold : THRESHOLDS) {
            for (Reading reading : List.copyOf(usable)) {
                if (bracket.isWithin(NARROW)) {
                    return bracket;
                }
                Optional<Chain> chain = TooLargeException.unless(() -> inexactChain(reading, threshold));
                if (chain.isPresent()) {
                    bestInexactChain = chain;
                    bracket = bracket.and(bounds(chain.get(), length));
                } else {
                    usable.remove(reading);
                }
            }
        }
        return bracket;
    }

    private Chain inexactChain(Reading reading, double threshold) {
        Prospects prospects = new Prospects(reading.nfa(), reading.background());
        Dfa dfa = new Pruning(reading.subsets(goal), prospects, threshold * prospects.of(Nfa.START))
                .build(limit.states(reading.background()));
        return new Chain(dfa, reading.background(), occurrences, limit);
    }

    private Bracket bounds(Chain chain, long length) {
        return new Powers(chain, limit, NARROW / 100).success(length);
    }
}
