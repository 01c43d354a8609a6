package org.motifex.plugins.regexmotifs;

import java.util.List;
import java.util.Locale;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.sequence.Alphabet;

/**
 * Warns of an expression that matches any sequence because N or X, which may have been meant as written, is any
 * letter.
 */
final class Wildcards {
    private static final int NEVER = -1;

    private Wildcards() {}

    static void warnIfMatchingAll(Definition definition, Model model, MotifContext context) {
        Alphabet alphabet = model.alphabet();
        char letter = alphabet.letter(alphabet.wildcard());
        Expression any = Expression.Letters.within(alphabet, alphabet.members(alphabet.wildcard()));
        if (definition.body().toUpperCase(Locale.ROOT).indexOf(letter) >= 0
                && model instanceof Language language
                && reach(language.expression(), any) > 0) {
            context.warn(
                    definition.body() + " matches any sequence, since " + letter + " stands for any letter; to find"
                            + " runs of " + letter + " itself, write 'regex \\" + letter + "+'");
        }
    }

    /** 1 if wildcards alone can make a match that is not empty, 0 if only an empty one, and otherwise NEVER. */
    private static int reach(Expression expression, Expression any) {
        if (expression instanceof Expression.Letters) {
            return expression.equals(any) ? 1 : NEVER;
        }
        if (expression instanceof Expression.Repetition repeat) {
            int item = repeat.max() == 0 ? 0 : reach(repeat.item(), any);
            return repeat.min() == 0 ? Math.max(0, item) : item;
        }
        List<Integer> parts =
                Trees.parts(expression).stream().map(part -> reach(part, any)).toList();
        return expression instanceof Expression.Concatenation && parts.contains(NEVER)
                ? NEVER
                : parts.stream().max(Integer::compare).orElse(0);
    }
}
