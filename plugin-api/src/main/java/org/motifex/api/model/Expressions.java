package org.motifex.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.motifex.api.sequence.Alphabet;

/** Rewritings of an expression's tree. */
final class Expressions {
    private static final int MOST_UNROLLED = 64;

    private Expressions() {}

    /** The expression as it reads on the other strand. */
    static Expression mirror(Expression expression, Alphabet alphabet) {
        return rewritten(expression, part -> {
            if (part instanceof Expression.Letters letters) {
                int codes = 0;
                for (int code = 0; code < alphabet.separator(); code++) {
                    codes |= letters.contains(code) ? 1 << alphabet.complement(code) : 0;
                }
                return new Expression.Letters(codes);
            }
            if (part instanceof Expression.Concatenation concatenation) {
                List<Expression> items = new ArrayList<>(concatenation.items());
                Collections.reverse(items);
                return new Expression.Concatenation(items);
            }
            if (part instanceof Expression.Anchor) {
                return part == Expression.Anchor.START ? Expression.Anchor.END : Expression.Anchor.START;
            }
            return part;
        });
    }

    /** The expression with each ambiguous letter matching wherever a letter that it stands for does. */
    static Expression widened(Expression expression, Alphabet alphabet) {
        return rewritten(expression, part -> {
            if (!(part instanceof Expression.Letters letters)) {
                return part;
            }
            int codes = letters.codes();
            for (int code = alphabet.size(); code < alphabet.separator(); code++) {
                codes |= (alphabet.members(code) & letters.codes()) != 0 ? 1 << code : 0;
            }
            return new Expression.Letters(codes);
        });
    }

    /** Applies a rule to every node, from the leaves up. */
    private static Expression rewritten(Expression expression, UnaryOperator<Expression> rule) {
        if (expression instanceof Expression.Concatenation concatenation) {
            return rule.apply(new Expression.Concatenation(rewritten(concatenation.items(), rule)));
        }
        if (expression instanceof Expression.Alternation alternation) {
            return rule.apply(new Expression.Alternation(rewritten(alternation.options(), rule)));
        }
        if (expression instanceof Expression.Repetition repetition) {
            return rule.apply(
                    new Expression.Repetition(rewritten(repetition.item(), rule), repetition.min(), repetition.max()));
        }
        return rule.apply(expression);
    }

    private static List<Expression> rewritten(List<Expression> expressions, UnaryOperator<Expression> rule) {
        return expressions.stream().map(item -> rewritten(item, rule)).toList();
    }

    /**
     * A form in which common spellings of one language of definite letters are equal, such as {@code GA{2}(T|C)} and
     * {@code GAA[CT]}. Equal forms mean equal languages, but not the other way round.
     */
    static List<Object> normalForm(Expression expression, Alphabet alphabet) {
        if (expression instanceof Expression.Letters letters) {
            return List.of(letters.codes() & ((1 << alphabet.size()) - 1));
        }
        if (expression instanceof Expression.Concatenation concatenation) {
            return concatenation.items().stream()
                    .flatMap(item -> normalForm(item, alphabet).stream())
                    .toList();
        }
        if (expression instanceof Expression.Alternation alternation) {
            return anyOf(alternation.options().stream()
                    .map(option -> normalForm(option, alphabet))
                    .collect(Collectors.toSet()));
        }
        if (expression instanceof Expression.Repetition repetition) {
            List<Object> item = normalForm(repetition.item(), alphabet);
            return repetition.min() == repetition.max() && (long) repetition.min() * item.size() <= MOST_UNROLLED
                    ? Collections.nCopies(repetition.min(), item).stream()
                            .flatMap(List::stream)
                            .toList()
                    : List.of(List.of(item, repetition.min(), repetition.max()));
        }
        return List.of(expression);
    }

    private static List<Object> anyOf(Set<List<Object>> options) {
        if (options.stream().allMatch(option -> option.size() == 1 && option.get(0) instanceof Integer)) {
            return List.of(options.stream()
                    .mapToInt(option -> (Integer) option.get(0))
                    .reduce(0, (one, other) -> one | other));
        }
        return options.size() == 1 ? options.iterator().next() : List.of(options);
    }
}
