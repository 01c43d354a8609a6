package org.motifex.plugins.automaton;

import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;

/**
 * What the user asks of the method.
 *
 * @param occurrences the least number of matches
 * @param whole whether the whole sequence must be the match
 * @param exactOnly whether another method is to answer unless this one is exact at little cost
 */
record Question(int occurrences, boolean whole, WorkLimit limit, boolean exactOnly) {
    static List<Parameter<?>> options() {
        return List.of(occurrencesOption(), wholeOption(), limitOption());
    }

    /**
     * Reads the options.
     *
     * @param chosen whether the user named this method, or no other calculates the answer
     */
    static Question of(Settings settings, boolean chosen) {
        int occurrences = settings.get(occurrencesOption()).orElse(1);
        boolean whole = settings.isOn(wholeOption());
        if (whole && occurrences > 1) {
            throw new InputException("a whole sequence cannot match several times", "drop --whole or --occurrences");
        }
        boolean exactOnly =
                !chosen && options().stream().map(Parameter::name).noneMatch(settings.values()::containsKey);
        WorkLimit usual = exactOnly ? WorkLimit.SMALL : WorkLimit.DEFAULT;
        return new Question(
                occurrences,
                whole,
                settings.get(limitOption()).map(WorkLimit::new).orElse(usual),
                exactOnly);
    }

    /** Matches of one length are counted as a scan reports them. Of others, only those that do not overlap count. */
    Goal goal(Translation translation) {
        if (occurrences == 1) {
            return whole ? Goal.WHOLE : Goal.ANY;
        }
        return translation.hasOneLength(Math.max(limit.transitions(), WorkLimit.DEFAULT.transitions()))
                ? Goal.OVERLAPPING
                : Goal.DISJOINT;
    }

    /** The automaton of another model may read letters around a hit, which must not be taken for a part of it. */
    boolean canBeAskedOf(Translation translation) {
        return isPlain() || translation.delimitsHits();
    }

    /** Whether it asks only if there is a match anywhere. */
    boolean isPlain() {
        return occurrences == 1 && !whole;
    }

    private static Parameter<Integer> occurrencesOption() {
        return Parameter.integer("occurrences", 1, 1_000_000, "Give the chance of at least N matches (default: 1).");
    }

    private static Parameter<Boolean> wholeOption() {
        return Parameter.flag("whole", "Give the chance that the whole sequence is a match.");
    }

    private static Parameter<Integer> limitOption() {
        return Parameter.integer(
                "work-limit",
                1,
                WorkLimit.MOST,
                "The most transitions in an automaton, beyond which chances are bounded (default: 1e6).");
    }
}
