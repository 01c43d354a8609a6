package org.motifex.plugins.automaton;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.motifex.api.model.Expression;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** Chances by their definition: every sequence of one length is listed and searched, with no automaton. */
record AllSequences(Expression expression, Background background, int length, boolean bothStrands) {
    /** A match, in the coordinates of the forward strand, and the start that it has on its own. */
    record Span(int from, int to, int start) {}

    double mean(ToDoubleFunction<List<Span>> figure) {
        double sum = 0;
        for (int number = 0; number < 1 << 2 * length; number++) {
            byte[] forward = new byte[length];
            for (int i = 0; i < length; i++) {
                forward[i] = (byte) (number >> 2 * i & 3);
            }
            byte[] reverse = Alphabet.DNA.reverseComplement(forward, 0, length);
            List<Span> spans = new ArrayList<>(matches(forward));
            for (Span span : bothStrands ? matches(reverse) : List.<Span>of()) {
                spans.add(new Span(length - span.to(), length - span.from(), length + span.start()));
            }
            sum += background.probability(forward).doubleValue() * figure.applyAsDouble(spans);
        }
        return sum;
    }

    double chance(Predicate<List<Span>> event) {
        return mean(spans -> event.test(spans) ? 1 : 0);
    }

    /** The mean number of hits on the forward strand: the longest match at each start, less any that are nested. */
    double reported(boolean keepsNested) {
        return mean(spans -> (double) spans.stream()
                .filter(span -> span.start() < length)
                .filter(span -> spans.stream()
                        .noneMatch(other -> other.start() < length
                                && !other.equals(span)
                                && (keepsNested ? other.from() == span.from() : other.from() <= span.from())
                                && other.to() >= span.to()))
                .count());
    }

    private List<Span> matches(byte[] codes) {
        List<Span> spans = new ArrayList<>();
        for (int start = 0; start < length; start++) {
            int ends = ends(expression, codes, 1 << start);
            for (int end = start + 1; end <= length; end++) {
                if ((ends >> end & 1) != 0) {
                    spans.add(new Span(start, end, start));
                }
            }
        }
        return spans;
    }

    /** The set of places at which a part can end if it begins at any of a set of places. */
    private int ends(Expression part, byte[] codes, int starts) {
        int ends = 0;
        if (part instanceof Expression.Letters letters) {
            for (int at = 0; at < length; at++) {
                ends |= letters.contains(codes[at]) ? (starts & 1 << at) << 1 : 0;
            }
        } else if (part instanceof Expression.Concatenation concatenation) {
            ends = starts;
            for (Expression item : concatenation.items()) {
                ends = ends(item, codes, ends);
            }
        } else if (part instanceof Expression.Alternation alternation) {
            for (Expression option : alternation.options()) {
                ends |= ends(option, codes, starts);
            }
        } else if (part instanceof Expression.Repetition repetition) {
            int reached = starts;
            for (int copies = 0; copies <= Math.min(repetition.max(), repetition.min() + length); copies++) {
                ends |= copies >= repetition.min() ? reached : 0;
                reached = ends(repetition.item(), codes, reached);
            }
        } else {
            ends = starts & (part == Expression.Anchor.START ? 1 : 1 << length);
        }
        return ends;
    }
}
