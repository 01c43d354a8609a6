package org.motifex.plugins.stats;

import java.util.OptionalLong;
import java.util.function.LongToDoubleFunction;

/** Finds where the chance of a hit, which grows with the length, passes a level. Each look at the chance is costly. */
final class LengthSearch {
    static final long LONGEST = 1_000_000_000_000_000L;

    private LengthSearch() {}

    /** The greatest length whose chance is at most the level; none if that holds up to {@link #LONGEST}. */
    static OptionalLong longestWithin(double level, long guess, LongToDoubleFunction chance) {
        long within = 0;
        double withinHazard = 0;
        long beyond = Math.max(1, Math.min(LONGEST, guess));
        double beyondChance = chance.applyAsDouble(beyond);
        while (beyondChance <= level) {
            if (beyond == LONGEST) {
                return OptionalLong.empty();
            }
            within = beyond;
            withinHazard = hazard(beyondChance);
            beyond = Math.min(LONGEST, 2 * beyond);
            beyondChance = chance.applyAsDouble(beyond);
        }
        for (int step = 0; beyond - within > 1; step++) {
            // Interpolation all but lands on the answer. Halving now and then bounds the work where it does not.
            double fraction = (hazard(level) - withinHazard) / (hazard(beyondChance) - withinHazard);
            double share = step % 4 == 3 || !(fraction > 0 && fraction <= 1) ? 0.5 : fraction;
            long next =
                    Math.max(within + 1, Math.min(beyond - 1, within + Math.round(share * (double) (beyond - within))));
            double nextChance = chance.applyAsDouble(next);
            if (nextChance <= level) {
                within = next;
                withinHazard = hazard(nextChance);
            } else {
                beyond = next;
                beyondChance = nextChance;
            }
        }
        return OptionalLong.of(within);
    }

    /** -ln(1 - chance), which is nearly proportional to the length. */
    private static double hazard(double chance) {
        return -Math.log1p(-chance);
    }
}
