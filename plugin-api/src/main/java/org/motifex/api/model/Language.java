package org.motifex.api.model;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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
    private final Attachments attachments;

    /**
     * Measures an expression, in time linear in the size of its tree.
     *
     * @param keepsNested whether a match that lies inside one with an earlier start is reported too
     */
    public Language(Alphabet alphabet, Expression expression, boolean keepsNested) {
        this(alphabet, expression, keepsNested, Attachments.NONE);
    }

    private Language(Alphabet alphabet, Expression expression, boolean keepsNested, Attachments attachments) {
        this.attachments = attachments;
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
                ? Optional.of(new Language(alphabet, Expressions.mirror(expression, alphabet), keepsNested))
                : Optional.empty();
    }

    @Override
    public boolean isPalindrome() {
        return mirror().isPresent()
                && Expressions.normalForm(expression, alphabet)
                        .equals(Expressions.normalForm(Expressions.mirror(expression, alphabet), alphabet));
    }

    @Override
    public Footprint footprint(Footprint.Search search) {
        return new ExpressionFootprint(alphabet, search.ambiguousCodes())
                .of(
                        expression,
                        isTiedTo(expression, Expression.Anchor.START),
                        isTiedTo(expression, Expression.Anchor.END));
    }

    /** An expression has no weights, so the mean matches only where all the letters do, as it does already. */
    @Override
    public Language under(Ambiguity policy, Consumer<Model> unchanged) {
        return policy == Ambiguity.ANY
                ? new Language(alphabet, Expressions.widened(expression, alphabet), keepsNested, attachments)
                : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Language that
                && alphabet == that.alphabet
                && keepsNested == that.keepsNested
                && expression.equals(that.expression)
                && attachments.equals(that.attachments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(alphabet, expression, keepsNested);
    }

    @Override
    public String toString() {
        return alphabet + " " + expression + (keepsNested ? ", nested matches kept" : "");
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

    /** The same model with one more attachment, which replaces any of its type. */
    public Language with(Attachment attachment) {
        return new Language(alphabet, expression, keepsNested, attachments.with(attachment));
    }

    @Override
    public <T extends Attachment> Optional<T> attachment(Class<T> type) {
        return attachments.find(type);
    }
}
