package org.motifex.api.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.motifex.api.sequence.Alphabet;

/**
 * The footprint of an expression. Its tests are the starts where the letters that every match needs are definite. Their
 * weight follows each alternative and each length of a repeat, by its chance in equally likely letters.
 */
final class ExpressionFootprint {
    /** Lengths of a repeat beyond its least that are weighed; they are many for a run of wildcards, which is cheap. */
    private static final int EXTRA_REPEATS = 8;

    private static final int EXTRA_WILDCARDS = 1000;
    private static final int MOST_PIECES = 2000;
    private static final int LONGEST = 1 << 20;

    private final Alphabet alphabet;
    private final int ambiguousCodes;

    ExpressionFootprint(Alphabet alphabet, int ambiguousCodes) {
        this.alphabet = alphabet;
        this.ambiguousCodes = ambiguousCodes;
    }

    Footprint of(Expression expression, boolean tiedToStart, boolean tiedToEnd) {
        int shortest = expression.minLength();
        int length = Math.max(1, Math.min(LONGEST, shortest));
        BitSet needed = shortest > LONGEST ? new BitSet() : needed(expression);
        Footprint tests =
                (tiedToStart ? Footprint.START : Footprint.EMPTY).then(Footprint.window(length, needed, 1, 0));
        if (tiedToEnd) {
            boolean fixed = expression.maxLength() == length;
            tests = fixed ? tests.then(Footprint.END) : Footprint.START;
        }
        if (shortest == length && isWindow(expression)) {
            return tests;
        }
        if (shortest > LONGEST || pieces(expression) > MOST_PIECES) {
            return tests.weighedAs(Footprint.solid(length));
        }
        return tests.weighedAs(weighed(expression));
    }

    /** The offsets at which no match has an ambiguous letter. */
    private BitSet needed(Expression expression) {
        BitSet needed = new BitSet();
        if (expression instanceof Expression.Letters letters) {
            needed.set(0, (letters.codes() & ambiguousCodes) == 0);
        } else if (expression instanceof Expression.Alternation alternation) {
            needed.set(0, alternation.minLength());
            alternation.options().forEach(option -> needed.and(needed(option)));
        } else {
            int offset = 0;
            for (Expression item : leadingItems(expression)) {
                BitSet own = needed(item);
                for (int bit = own.nextSetBit(0); bit >= 0; bit = own.nextSetBit(bit + 1)) {
                    needed.set(offset + bit);
                }
                if (item.minLength() != item.maxLength()) {
                    break;
                }
                offset += item.minLength();
            }
        }
        return needed;
    }

    private static List<Expression> leadingItems(Expression expression) {
        if (expression instanceof Expression.Repetition repetition) {
            return Collections.nCopies(Math.min(LONGEST, repetition.min()), repetition.item());
        }
        return expression instanceof Expression.Concatenation concatenation ? concatenation.items() : List.of();
    }

    /** Whether all matches have one length, need the same offsets, and keep their whole chance at the others. */
    private boolean isWindow(Expression expression) {
        if (expression instanceof Expression.Letters letters) {
            return (letters.codes() & ambiguousCodes) == 0 || chance(letters) == 1;
        }
        if (expression instanceof Expression.Alternation alternation) {
            BitSet common = needed(alternation);
            return alternation.minLength() == alternation.maxLength()
                    && alternation.options().stream()
                            .allMatch(option -> isWindow(option) && common.equals(needed(option)));
        }
        if (expression instanceof Expression.Repetition repetition) {
            return repetition.min() == repetition.max() && isWindow(repetition.item());
        }
        for (Expression item : leadingItems(expression)) {
            if (!isWindow(item)) {
                return false;
            }
        }
        return expression instanceof Expression.Concatenation;
    }

    private Footprint weighed(Expression expression) {
        if (isWindow(expression)) {
            int length = expression.minLength();
            return length == 0 ? Footprint.EMPTY : Footprint.window(length, needed(expression), 1, 0);
        }
        if (expression instanceof Expression.Letters letters) {
            return Footprint.window(1, BitSet.valueOf(new long[] {1}), 1, 1 / Math.max(chance(letters), 0.01));
        }
        if (expression instanceof Expression.Concatenation concatenation) {
            return weighed(concatenation.items());
        }
        if (expression instanceof Expression.Alternation alternation) {
            double all =
                    alternation.options().stream().mapToDouble(this::chance).sum();
            return Footprint.anyOf(alternation.options().stream()
                    .map(option -> weighed(option).times(all > 0 ? chance(option) / all : 1))
                    .toList());
        }
        if (expression instanceof Expression.Repetition repetition) {
            return weighed(repetition);
        }
        return expression == Expression.Anchor.START ? Footprint.START : Footprint.END;
    }

    /** Items in a row, of which neighbouring windows become one. */
    private Footprint weighed(List<Expression> items) {
        Footprint series = Footprint.EMPTY;
        List<Expression> windows = new ArrayList<>();
        for (Expression item : items) {
            if (isWindow(item)) {
                windows.add(item);
            } else {
                series = series.then(weighed(new Expression.Concatenation(windows)))
                        .then(weighed(item));
                windows.clear();
            }
        }
        return series.then(weighed(new Expression.Concatenation(windows)));
    }

    private Footprint weighed(Expression.Repetition repetition) {
        Expression item = repetition.item();
        Footprint least = weighed(leadingItems(repetition));
        return wildcards(item)
                .map(width -> {
                    int extra = Math.min(repetition.max() - repetition.min(), EXTRA_WILDCARDS / width);
                    return least.then(Footprint.gap(0, extra * width, width).times(1.0 / (extra + 1)));
                })
                .orElseGet(() -> least.then(further(item, repetition.max() - repetition.min())));
    }

    /** The length of an expression that matches any letters at all. */
    private Optional<Integer> wildcards(Expression item) {
        return Optional.of(item.minLength())
                .filter(length -> length > 0 && isWindow(item) && needed(item).isEmpty());
    }

    /** Up to so many more of an item, as the geometric series 1 + q item (1 + q item (...)), scaled to 1. */
    private Footprint further(Expression item, int most) {
        double chance = chance(item);
        Footprint once = weighed(item).times(chance);
        Footprint series = Footprint.EMPTY;
        double sum = 1;
        for (int count = Math.min(most, EXTRA_REPEATS); count > 0; count--) {
            series = Footprint.anyOf(List.of(Footprint.EMPTY, once.then(series)));
            sum = 1 + chance * sum;
        }
        return series.times(1 / sum);
    }

    /** Roughly the chance of a match at one start, in equally likely letters. */
    private double chance(Expression expression) {
        if (expression instanceof Expression.Letters letters) {
            return Integer.bitCount(letters.codes() & ((1 << alphabet.size()) - 1)) / (double) alphabet.size();
        }
        if (expression instanceof Expression.Alternation alternation) {
            return Math.min(
                    1, alternation.options().stream().mapToDouble(this::chance).sum());
        }
        if (expression instanceof Expression.Repetition repetition) {
            return Math.pow(chance(repetition.item()), repetition.min());
        }
        return leadingItems(expression).stream().mapToDouble(this::chance).reduce(1, (one, other) -> one * other);
    }

    /** About how many passes over the sequence the weight takes. */
    private double pieces(Expression expression) {
        if (isWindow(expression)) {
            return 1;
        }
        if (expression instanceof Expression.Repetition repetition) {
            int unrolled = isWindow(repetition.item()) ? 1 : repetition.min();
            return (unrolled + (double) EXTRA_REPEATS) * pieces(repetition.item());
        }
        List<Expression> parts = expression instanceof Expression.Alternation alternation
                ? alternation.options()
                : leadingItems(expression);
        return 1 + parts.stream().mapToDouble(this::pieces).sum();
    }
}
