package org.motifex.toolkit;

import java.util.Locale;
import org.motifex.api.search.Accuracy;

/** How far a printed figure can be trusted, from the most exact to the least: the words of the accuracy column. */
public enum Exactness {
    /** Right but for rounding. */
    EXACT,
    /** A chance that is never below the true one, or a figure worked out from such chances. */
    UPPER_BOUND,
    /** Worked out as if windows that overlap were independent. */
    INDEPENDENT_WINDOWS,
    /** Simulated, or approximate in another way. */
    ESTIMATE;

    /** That of the figures that are read from a distribution of this accuracy. */
    public static Exactness of(Accuracy accuracy) {
        return switch (accuracy) {
            case EXACT -> EXACT;
            case UPPER_BOUND -> UPPER_BOUND;
            case ESTIMATE -> ESTIMATE;
        };
    }

    /** The less exact of this and the other, which is that of a row with figures of both. */
    public Exactness and(Exactness other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The label of an axis with such figures on it, which has the word in brackets unless they are exact. */
    public String label(String axis) {
        return this == EXACT ? axis : axis + " (" + toString().replace('-', ' ') + ")";
    }

    /** The word that tables show, such as {@code independent-windows}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
