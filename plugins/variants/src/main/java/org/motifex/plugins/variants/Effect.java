package org.motifex.plugins.variants;

import java.util.Locale;
import java.util.Optional;
import org.motifex.api.Probability;
import org.motifex.api.search.Target;

/**
 * What a change does to a motif.
 *
 * @param ref the reference's best window; none if the motif has no score in any
 * @param alt likewise
 */
record Effect(Change change, Target target, Kind kind, Optional<Window> ref, Optional<Window> alt) {

    enum Kind {
        GAIN,
        LOSS,
        STRONGER,
        WEAKER;

        private final String word = name().toLowerCase(Locale.ROOT);

        @Override
        public String toString() {
            return word;
        }
    }

    /** The effect, if either allele passes the cut-off and their p-values differ at least by a factor. */
    static Optional<Effect> of(Change change, AlleleScorer scorer, double minRatio) {
        Optional<Window> ref = scorer.best(change.ref());
        Optional<Window> alt = scorer.best(change.alt());
        Target target = scorer.target();
        boolean inRef = passes(ref, target);
        boolean inAlt = passes(alt, target);
        double log10Ratio = log10Ratio(ref, alt);
        // The small terms keep rounding from deciding about p-values that are equal, or differ by just the factor.
        if (!(inRef || inAlt) || !(Math.abs(log10Ratio) >= Math.max(1e-9, Math.log10(minRatio) - 1e-9))) {
            return Optional.empty();
        }
        Kind ofBoth = log10Ratio > 0 ? Kind.STRONGER : Kind.WEAKER;
        Kind ofOne = inAlt ? Kind.GAIN : Kind.LOSS;
        return Optional.of(new Effect(change, target, inRef && inAlt ? ofBoth : ofOne, ref, alt));
    }

    private static boolean passes(Optional<Window> window, Target target) {
        return window.isPresent()
                && target.cutoff().admits(window.get().score(), window.get().pValue());
    }

    /** An allele with no window is as weak as can be. */
    static Probability pValue(Optional<Window> window) {
        return window.isPresent() ? window.get().pValue() : Probability.ONE;
    }

    /** Above 0 if ALT has the stronger site. */
    double log10Ratio() {
        return log10Ratio(ref, alt);
    }

    private static double log10Ratio(Optional<Window> ref, Optional<Window> alt) {
        return pValue(ref).log10() - pValue(alt).log10();
    }
}
