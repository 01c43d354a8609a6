package org.motifex.plugins.regexmotifs;

import java.util.List;
import java.util.regex.Pattern;
import org.motifex.api.model.Expression;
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
 * @param referredTo the groups of the outline that a back-reference repeats
 */
record Backtracking(
        Language outline, Pattern pattern, long lookedAround, boolean isAnchored, List<Expression> referredTo)
        implements Model {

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
        Language likely =
                new Language(alphabet(), withDefiniteGroups(outline.expression(), false), outline.keepsNested());
        return outline.footprint(search).weighedAs(likely.footprint(search));
    }

    /** An ambiguous letter seldom meets its like, so even a wildcard needs a definite one in a repeated group. */
    private Expression withDefiniteGroups(Expression part, boolean inGroup) {
        boolean repeated = inGroup || referredTo.contains(part);
        if (part instanceof Expression.Letters letters && repeated) {
            return new Expression.Letters(letters.codes() & ((1 << alphabet().size()) - 1));
        }
        if (part instanceof Expression.Concatenation row) {
            return new Expression.Concatenation(row.items().stream()
                    .map(item -> withDefiniteGroups(item, repeated))
                    .toList());
        }
        if (part instanceof Expression.Alternation choice) {
            return new Expression.Alternation(choice.options().stream()
                    .map(item -> withDefiniteGroups(item, repeated))
                    .toList());
        }
        return part instanceof Expression.Repetition repetition
                ? new Expression.Repetition(
                        withDefiniteGroups(repetition.item(), repeated), repetition.min(), repetition.max())
                : part;
    }
}
