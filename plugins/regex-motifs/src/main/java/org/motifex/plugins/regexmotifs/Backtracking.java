package org.motifex.plugins.regexmotifs;

import java.util.regex.Pattern;
import org.motifex.api.model.Footprint;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.sequence.Alphabet;

/**
 * An expression with back-references or look-arounds, which no automaton here can follow.
 *
 * @param outline a language that has words of every length that the expression matches
 * @param pattern the expression in the {@link JdkSyntax}
 * @param lookedAround how far beyond either end of a match its look-arounds can read
 * @param isAnchored whether it has an anchor, even in a look-around, which the outline leaves out
 */
record Backtracking(Language outline, Pattern pattern, long lookedAround, boolean isAnchored) implements Model {

    @Override
    public Alphabet alphabet() {
        return outline.alphabet();
    }

    @Override
    public int minLength() {
        return outline.minLength();
    }

    @Override
    public int reach() {
        return (int) Math.min(UNBOUNDED, outline.reach() + lookedAround);
    }

    @Override
    public Footprint footprint(Footprint.Search search) {
        return outline.footprint(search);
    }
}
