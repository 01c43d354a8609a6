package org.motifex.plugins.regexengines;

import java.util.List;
import java.util.Optional;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/**
 * An expression such as {@code ATG(...){30,100}TAA}: a head and a tail, each of one length, around a counted repeat of
 * any {@code period} residues. Those need not be read, so the tail is tried at each place in frame, farthest first.
 *
 * @param least the fewest residues between head and tail
 * @param most the most residues between them
 * @param probes the filter of the tail
 */
record Frame(Step head, int period, int least, int most, Step tail, List<Probe> probes) {

    private static final int MOST_STEPS = 64;

    /** The frame of an expression that has this form. */
    static Optional<Frame> of(Language language, Background background) {
        if (!(language.expression() instanceof Expression.Concatenation whole)
                || whole.maxLength() == Model.UNBOUNDED) {
            return Optional.empty();
        }
        Alphabet alphabet = language.alphabet();
        List<Expression> items = whole.items();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Expression.Repetition gap
                    && gap.maxLength() > gap.minLength()
                    && gap.maxLength() - gap.minLength() == whole.maxLength() - whole.minLength()
                    && isAny(gap.item(), alphabet)) {
                Step head = Step.of(new Expression.Concatenation(items.subList(0, i)), alphabet);
                Expression rest = new Expression.Concatenation(items.subList(i + 1, items.size()));
                Step tail = Step.of(rest, alphabet);
                List<Probe> probes = Filter.of(rest, background).probes();
                return head.size() + tail.size() > MOST_STEPS
                        ? Optional.empty()
                        : Optional.of(new Frame(
                                head, gap.item().minLength(), gap.minLength(), gap.maxLength(), tail, probes));
            }
        }
        return Optional.empty();
    }

    /** Whether an expression matches all words of one length, and nothing else. */
    private static boolean isAny(Expression expression, Alphabet alphabet) {
        if (expression instanceof Expression.Concatenation concatenation) {
            for (Expression item : concatenation.items()) {
                if (!isAny(item, alphabet)) {
                    return false;
                }
            }
            return true;
        }
        return expression instanceof Expression.Repetition repetition
                ? repetition.min() == repetition.max() && isAny(repetition.item(), alphabet)
                : expression instanceof Expression.Letters letters
                        && letters.codes() == (1 << alphabet.separator()) - 1;
    }

    /**
     * The end of the longest match at a start if it lies beyond {@code covered}, or else the start.
     *
     * @param tails the places in the tile that pass the probes
     */
    int longestMatch(Tile tile, long[] tails, int start, int covered) {
        Step.Text text = tile.recordAt(start);
        int from = start + head.minLength();
        int room = text.end() - tail.minLength() - from;
        if (room < least || head.advance(text, start, 1) == 0) {
            return start;
        }
        int nearest = Math.max(from + least, covered - tail.minLength() + 1);
        for (int at = from + (room < most ? room - room % period : most); at >= nearest; at -= period) {
            int bit = at - tile.origin();
            if ((tails[bit / Long.SIZE] >>> bit & 1) != 0 && tail.advance(text, at, 1) != 0) {
                return at + tail.minLength();
            }
        }
        return start;
    }

    /** The number of places in frame at which a match from a start would end beyond a position. */
    int placesBeyond(int start, int position) {
        int reached = position - start - head.minLength() - tail.minLength();
        return Math.max(0, most - Math.max(least, reached)) / period;
    }
}
