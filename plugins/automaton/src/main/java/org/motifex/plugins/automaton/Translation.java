package org.motifex.plugins.automaton;

import org.motifex.api.model.Columns;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.model.Stepped;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;

/**
 * Turns the hits of one motif into an {@link Nfa}. To plug in a kind of model, implement this and add a case to
 * {@link #takes} and {@link #of}. A translation that would pass its limit throws {@link TooLargeException}, as
 * {@link Nfa.Builder} does for it.
 */
interface Translation {
    /** Whether there is a translation for this kind of model. */
    static boolean takes(Model model) {
        return model instanceof Language || Placement.takes(model);
    }

    /** The translation of a target whose model is {@linkplain #takes taken}. The work is left to its methods. */
    static Translation of(Target target, SearchContext context) {
        return target.motif().model() instanceof Language language
                ? new LanguageTranslation(language)
                : new WindowTranslation(target, context, WindowTranslation.Stepping.ANY_LENGTH, 0);
    }

    /**
     * The translation for a question about a sequence of some length. An automaton that checks a step by reading on to
     * the start of the strand merges all the hits that are waiting, so to be counted they need to know where it lies.
     */
    static Translation of(Target target, Question question, long length, SearchContext context) {
        if (question.isPlain()
                || !(target.motif().model() instanceof Stepped stepped && stepped.inner() instanceof Columns)) {
            return of(target, context);
        }
        // The whole sequence starts at the first step, and so has no use for the others.
        return new WindowTranslation(
                target,
                context,
                question.whole() ? WindowTranslation.Stepping.IGNORED : WindowTranslation.Stepping.PHASED,
                Math.floorMod(length - 1, stepped.step()));
    }

    /** Whether all hits are known to be equally long. */
    default boolean hasOneLength(int maxEdges) {
        return TooLargeException.unless(() -> forwards(maxEdges).hasOneLength()).orElse(false);
    }

    /** The automaton that reads a hit from its first letter to its last, in at most so many edges. */
    Nfa forwards(int maxEdges);

    /** The automaton that reads a hit from its last letter to its first. Override it to give a better one. */
    default Nfa backwards(int maxEdges) {
        return forwards(maxEdges).reversed();
    }

    /** The chance of a hit at one placement, and the expected number in a trial, within the same limit. */
    default HitRate rate(Target target, Trial trial, int maxEdges) {
        return HitRate.of(target, trial);
    }

    /**
     * Whether each path spans just one hit. If not, the automaton tells only whether a record has a hit at all, and
     * can neither count hits nor say that one covers the whole record.
     */
    default boolean delimitsHits() {
        return true;
    }
}
