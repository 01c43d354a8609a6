package org.motifex.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motifex.api.sequence.Alphabet;

/**
 * A regular expression. The match at a start is the longest word there that the expression matches, if that is not the
 * empty word, and its score is 0.
 */
public final class Language implements Model {
    private final Alphabet alphabet;
    private final Expression expression;
    private final boolean keepsNested;
    private final int shortest;
    private final int longest;
    private final boolean anchored;
    private final boolean tied;

    /**
     * Measures an expression, in time linear in the size of its tree.
     *
     * @param keepsNested whether a match that lies inside one with an earlier start is reported too
     */
    public Language(Alphabet alphabet, Expression expression, boolean keepsNested) {
        this.alphabet = alphabet;
        this.expression = expression;
        this.keepsNested = keepsNested;
        this.shortest = expression.minLength();
        this.longest = expression.maxLength();
        this.anchored = hasAnchor(expression);
        this.tied = anchored
                && (isTiedTo(expression, Expression.Anchor.START) || isTiedTo(expression, Expression.Anchor.END));
    }

    /** The syntax tree. */
    public Expression expression() {
        return expression;
    }

    /** Whether a match that lies inside one with an earlier start is reported too. */
    public boolean keepsNested() {
        return keepsNested;
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int minLength() {
        return Math.max(1, shortest);
    }

    @Override
    public int reach() {
        return (int) Math.min(UNBOUNDED, longest + 1L);
    }

    /** An expression that is tied to an end of the strand is tried at one start, however long the strand is. */
    @Override
    public long placements(long length) {
        long all = Model.super.placements(length);
        return tied ? Math.min(all, 1) : all;
    }

    @Override
    public boolean isAnchored() {
        return anchored;
    }

    /** The matches that lie inside no other are the same from either side, but the longest at each start are not. */
    @Override
    public Optional<Model> mirror() {
        return alphabet.isNucleotide() && (!keepsNested || shortest == longest)
                ? Optional.of(new Language(alphabet, mirror(expression), keepsNested))
                : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Language that
                && alphabet == that.alphabet
                && keepsNested == that.keepsNested
                && expression.equals(that.expression);
    }

    @Override
    public int hashCode() {
        return Objects.hash(alphabet, expression, keepsNested);
    }

    @Override
    public String toString() {
        return alphabet + " " + expression + (keepsNested ? ", nested matches kept" : "");
    }

    private Expression mirror(Expression part) {
        if (part instanceof Expression.Letters letters) {
            int codes = 0;
            for (int code = 0; code < alphabet.separator(); code++) {
                codes |= letters.contains(code) ? 1 << alphabet.complement(code) : 0;
            }
            return new Expression.Letters(codes);
        }
        if (part instanceof Expression.Concatenation concatenation) {
            List<Expression> items = new ArrayList<>(
                    concatenation.items().stream().map(this::mirror).toList());
            Collections.reverse(items);
            return new Expression.Concatenation(items);
        }
        if (part instanceof Expression.Alternation alternation) {
            return new Expression.Alternation(
                    alternation.options().stream().map(this::mirror).toList());
        }
        if (part instanceof Expression.Repetition repetition) {
            return new Expression.Repetition(mirror(repetition.item()), repetition.min(), repetition.max());
        }
        return part == Expression.Anchor.START ? Expression.Anchor.END : Expression.Anchor.START;
    }

    private static boolean hasAnchor(Expression expression) {
        if (expression instanceof Expression.Concatenation concatenation) {
            return concatenation.items().stream().anyMatch(Language::hasAnchor);
        }
        if (expression instanceof Expression.Alternation alternation) {
            return alternation.options().stream().anyMatch(Language::hasAnchor);
        }
        return expression instanceof Expression.Repetition repetition
                ? hasAnchor(repetition.item())
                : expression instanceof Expression.Anchor;
    }

    private static boolean isTiedTo(Expression expression, Expression.Anchor anchor) {
        if (expression instanceof Expression.Concatenation concatenation) {
            return concatenation.items().stream().anyMatch(item -> isTiedTo(item, anchor));
        }
        if (expression instanceof Expression.Alternation alternation) {
            return alternation.options().stream().allMatch(option -> isTiedTo(option, anchor));
        }
        return expression == anchor;
    }
}
