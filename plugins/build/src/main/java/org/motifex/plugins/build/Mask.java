package org.motifex.plugins.build;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.motifex.api.InputException;
import org.motifex.api.motif.Matrix;

/** The positions that a matrix ignores: Staden 1989, Discussion. */
final class Mask {
    /** Ignores no position. */
    static final Mask NONE = new Mask(new BitSet());

    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,5})(?:(?:-|\\.\\.)(\\d{1,5}))?\\s*");

    private final BitSet positions;

    private Mask(BitSet positions) {
        this.positions = positions;
    }

    /**
     * Reads 1-based positions and ranges, such as {@code 1,7-14}.
     *
     * @throws IllegalArgumentException which says what the text must be
     */
    static Mask parse(String text) {
        BitSet positions = new BitSet();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 1 || last < first) {
                throw new IllegalArgumentException("positions and ranges that count from 1, such as 1,7-14");
            }
            positions.set(first - 1, last);
        }
        return new Mask(positions);
    }

    boolean hides(int position) {
        return positions.get(position);
    }

    void checkFits(Matrix matrix) {
        if (positions.length() > matrix.width() || positions.cardinality() == matrix.width()) {
            throw new InputException(
                    matrix.origin(),
                    "the mask does not fit the " + matrix.width() + " positions of matrix " + matrix.id(),
                    "mask only positions that exist, and not all of them");
        }
    }
}
