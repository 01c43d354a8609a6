package org.motifex.toolkit.similarity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.Probability;

/**
 * How well one query aligns by chance with a target whose columns are drawn independently from those of all targets
 * (Gupta et al. 2007). The score of an offset is then a sum of independent scores, one for each column of the query in
 * the overlap, so its distribution is a convolution. The p-value of a best score is 1 - prod(1 - P(sum >= score)) over
 * all offsets and strands, which treats these as independent.
 */
final class NullDistribution {
    private static final int MAX_CORRELATION = ColumnScore.maxCorrelation();

    /** A p-value below this may have lost terms to underflow, and is worked out again. */
    private static final double LEAST_PLAIN = 1e-280;

    /** For each column of the query, the chances of falling 0, 1, ... short of its highest score. */
    private final List<double[]> columns = new ArrayList<>();

    /** The sums of the highest scores of the first 0, 1, ... columns. */
    private final int[] tops;

    /** Takes the distribution of the sum over the query's columns from one up to, but not including, another. */
    private interface OverlapVisitor<T> {
        void visit(int from, int to, T tail);
    }

    /** A distribution that is complete once {@link #addColumn} has been called for each of the query's columns. */
    NullDistribution(int width) {
        tops = new int[width + 1];
    }

    /** Takes the scores of the query's next column against all columns of the targets. */
    void addColumn(int[] scores) {
        int[] counts = new int[2 * MAX_CORRELATION + 1];
        for (int score : scores) {
            counts[MAX_CORRELATION - score]++;
        }
        int first = 0;
        int last = counts.length - 1;
        while (counts[first] == 0) {
            first++;
        }
        while (counts[last] == 0) {
            last--;
        }
        double[] chances = new double[last - first + 1];
        for (int index = first; index <= last; index++) {
            chances[index - first] = (double) counts[index] / scores.length;
        }
        tops[columns.size() + 1] = tops[columns.size()] + MAX_CORRELATION - first;
        columns.add(chances);
    }

    /** The p-values of targets with these widths, which must ascend, and best scores. */
    Probability[] pValues(int[] widths, int[] scores, int strands) {
        double[] oneStrand = new double[widths.length];
        forEachOverlap(ScoreTail.Plain.EMPTY, widths, scores, (from, to, tail) -> {
            unite(oneStrand, from, to, tail.cumulative(), widths, scores);
        });
        Probability[] pValues = new Probability[widths.length];
        Arrays.setAll(
                pValues, target -> Probability.of(oneStrand[target] * (strands == 2 ? 2 - oneStrand[target] : 1)));
        int[] tiny = IntStream.range(0, widths.length)
                .filter(target -> oneStrand[target] < LEAST_PLAIN)
                .toArray();
        if (tiny.length > 0) {
            Probability[] sums = tinySums(select(widths, tiny), select(scores, tiny));
            for (int index = 0; index < tiny.length; index++) {
                pValues[tiny[index]] = sums[index].times(strands);
            }
        }
        return pValues;
    }

    /** Adds to each target's chance that of its offsets with one overlap. */
    private void unite(double[] chances, int from, int to, double[] cumulative, int[] widths, int[] scores) {
        int top = tops[to] - tops[from];
        int target = 0;
        while (target < widths.length) {
            int end = endOfWidth(widths, target);
            for (int offset = offsets(from, to, widths[target]); offset > 0; offset--) {
                for (int one = target; one < end; one++) {
                    int shortfall = Math.min(top - scores[one], cumulative.length - 1);
                    chances[one] += shortfall < 0 ? 0 : cumulative[shortfall] * (1 - chances[one]);
                }
            }
            target = end;
        }
    }

    /** The first place after {@code from} that has a greater width, or else the end. */
    private static int endOfWidth(int[] widths, int from) {
        int low = from;
        int high = widths.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (widths[middle] == widths[from]) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Where chances are this small, that of their union is their sum. */
    private Probability[] tinySums(int[] widths, int[] scores) {
        Probability[] sums = new Probability[widths.length];
        Arrays.fill(sums, Probability.ZERO);
        forEachOverlap(ScoreTail.Tiny.EMPTY, widths, scores, (from, to, tail) -> {
            for (int target = 0; target < widths.length; target++) {
                int offsets = offsets(from, to, widths[target]);
                if (offsets > 0) {
                    Probability chance = tail.atMost(tops[to] - tops[from] - scores[target]);
                    sums[target] = sums[target].plus(chance.times(offsets));
                }
            }
        });
        return sums;
    }

    /** At how many offsets a target of some width faces just these columns of the query. */
    private int offsets(int from, int to, int targetWidth) {
        int spare = targetWidth - (to - from);
        if (spare < 0) {
            return 0;
        }
        if (from == 0 && to == columns.size()) {
            return spare + 1;
        }
        return from == 0 || to == columns.size() || spare == 0 ? 1 : 0;
    }

    /** Visits, once each, at least the runs of the query's columns that the targets can face. */
    private <T extends ScoreTail<T>> void forEachOverlap(
            T empty, int[] widths, int[] scores, OverlapVisitor<T> visitor) {
        int width = columns.size();
        int depth = highestSum() - Arrays.stream(scores).min().orElseThrow() + 1;
        BitSet present = new BitSet();
        for (int target = 0; target < widths.length; target = endOfWidth(widths, target)) {
            present.set(widths[target]);
        }
        int longest = Math.min(width, present.length() - 1);
        T suffix = empty;
        for (int from = width - 1; from >= Math.max(1, width - longest); from--) {
            suffix = suffix.plus(columns.get(from), depth);
            visitor.visit(from, width, suffix);
        }
        for (int from = 0; from < width; from++) {
            // A run that touches neither end of the query is a whole target.
            int end = from == 0 ? longest : from + present.previousSetBit(width - from - 1);
            T tail = empty;
            for (int to = from + 1; to <= end; to++) {
                tail = tail.plus(columns.get(to - 1), depth);
                if (from == 0 || present.get(to - from)) {
                    visitor.visit(from, to, tail);
                }
            }
        }
    }

    /** No run of columns can score more. */
    private int highestSum() {
        return IntStream.range(0, columns.size())
                .map(column -> Math.max(0, tops[column + 1] - tops[column]))
                .sum();
    }

    private static int[] select(int[] values, int[] places) {
        return Arrays.stream(places).map(place -> values[place]).toArray();
    }
}
