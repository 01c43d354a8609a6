package org.motifex.plugins.motifformats;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.motifex.api.motif.Matrix;

/** Tells the numbers that label a table's rows or columns from those of its matrix. */
final class Numbering {
    /** How far the totals of one matrix's positions commonly lie apart, as a ratio. */
    private static final double SPREAD = 1.25;

    private Numbering() {}

    /** Whether several words count up from 0 or 1. */
    static boolean countsUp(List<String> words) {
        if (words.size() < 2) {
            return false;
        }
        int start = 0;
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            if (!Decimal.isNumber(word)) {
                return false;
            }
            start = index == 0 && Decimal.parse(word) == 1 ? 1 : start;
            if (Decimal.parse(word) != start + index) {
                return false;
            }
        }
        return true;
    }

    /** Whether a first position that counts up is unlike the others, and so is a header such as pandas writes. */
    static boolean isHeader(List<double[]> positions) {
        List<double[]> rest = positions.subList(1, positions.size());
        if (rest.isEmpty()) {
            return false;
        }
        DoubleSummaryStatistics totals = totals(rest);
        double first = Arrays.stream(positions.get(0)).sum();
        return Probabilities.areEvident(rest)
                || (rest.size() > 1
                        && Letters.kindOf(rest) == Matrix.Kind.COUNTS
                        && totals.getMax() <= SPREAD * totals.getMin()
                        && (SPREAD * first < totals.getMin() || first > SPREAD * totals.getMax()));
    }

    static DoubleSummaryStatistics totals(List<double[]> positions) {
        return positions.stream()
                .mapToDouble(position -> Arrays.stream(position).sum())
                .summaryStatistics();
    }

    static String note(Line line) {
        return line.location()
                + ": the numbers that count up from here are taken as labels, and not as part of the matrix";
    }
}
