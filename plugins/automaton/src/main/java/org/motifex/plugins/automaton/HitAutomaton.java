package org.motifex.plugins.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.motifex.api.sequence.Alphabet;

/**
 * Builds the automaton that reads a record with one marked letter, and accepts if a scan reports a hit that starts at
 * the mark. A start is reported if its last match ends after every match from an earlier start, so the threads of the
 * marked start are kept apart from the earlier ones.
 *
 * <p>The classes of letters are listed twice: plain, and then marked. A state has one match if it follows the mark,
 * and one more at the end if the hit is reported.
 */
final class HitAutomaton {
    private static final Place UNREPORTED = new Place(Threads.NONE, Threads.NONE, Phase.BEHIND);

    private final Stepper stepper;
    private final boolean keepsNested;
    private final int[] classes;
    private final Map<Place, Integer> numbers = new HashMap<>();
    private final List<Place> places = new ArrayList<>();

    private enum Phase {
        /** No letter has been read. */
        FIRST,
        /** The mark is still to come. */
        UNMARKED,
        /** The marked start has no match, or none that ends after those of earlier starts. */
        BEHIND,
        /** It has one. */
        AHEAD
    }

    /** A thread that an earlier start shares is left out of the mark's own, since its matches would be nested. */
    private record Place(Threads earlier, Threads own, Phase phase) {
        boolean isMarked() {
            return phase == Phase.BEHIND || phase == Phase.AHEAD;
        }

        // A record's own equals and hashCode take longer to link than a small automaton takes to build.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Place that
                    && phase == that.phase
                    && own.equals(that.own)
                    && earlier.equals(that.earlier);
        }

        @Override
        public int hashCode() {
            return (31 * earlier.hashCode() + own.hashCode()) * 31 + phase.hashCode();
        }
    }

    HitAutomaton(Nfa nfa, boolean keepsNested, Alphabet alphabet) {
        this.stepper = new Stepper(nfa);
        this.keepsNested = keepsNested;
        this.classes = stepper.letterClasses(alphabet);
    }

    /** The minimal automaton, which may have so many states before it is minimised. */
    Dfa build(int maxStates) {
        Threads first = stepper.begin(true);
        Threads later = stepper.begin(false);
        number(new Place(Threads.NONE, Threads.NONE, Phase.FIRST));
        int dead = number(UNREPORTED);
        List<Dfa.State> states = new ArrayList<>();
        while (states.size() < places.size()) {
            stepper.checkLimit(places.size(), maxStates);
            Place place = places.get(states.size());
            Threads fresh = place.phase() == Phase.FIRST ? first : later;
            int[] next = new int[2 * classes.length];
            for (int letters = 0; letters < classes.length; letters++) {
                int code = Integer.numberOfTrailingZeros(classes[letters]);
                if (place.isMarked()) {
                    next[letters] = number(following(place, place.own(), code));
                    next[classes.length + letters] = dead;
                } else {
                    Threads all = keepsNested ? Threads.NONE : stepper.step(place.earlier(), fresh, code);
                    next[letters] = number(new Place(all, Threads.NONE, Phase.UNMARKED));
                    next[classes.length + letters] = number(following(place, fresh, code));
                }
            }
            states.add(new Dfa.State(place.isMarked() ? 1 : 0, isReported(place) ? 1 : 0, next, Dfa.NO_LOSSES));
        }
        return Dfa.of(classes, states).minimal();
    }

    private Place following(Place place, Threads marked, int code) {
        if (marked.size() == 0 && place.phase() != Phase.AHEAD) {
            return UNREPORTED;
        }
        Threads earlier = stepper.step(place.earlier(), Threads.NONE, code);
        Threads own = stepper.step(marked, Threads.NONE, code).without(earlier);
        if (stepper.matches(own) > 0) {
            return new Place(earlier, keepsNested ? Threads.NONE : own, Phase.AHEAD);
        }
        if (place.phase() == Phase.AHEAD && stepper.matches(earlier) == 0) {
            return new Place(earlier, own, Phase.AHEAD);
        }
        return own.size() == 0 ? UNREPORTED : new Place(earlier, own, Phase.BEHIND);
    }

    private boolean isReported(Place place) {
        return (place.phase() == Phase.AHEAD || stepper.matchesAtEnd(place.own()) > 0)
                && stepper.matchesAtEnd(place.earlier()) == 0;
    }

    private int number(Place place) {
        return numbers.computeIfAbsent(place, absent -> {
            places.add(place);
            return places.size() - 1;
        });
    }
}
