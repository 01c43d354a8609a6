package org.motifex.plugins.build;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Sites;
import org.motifex.api.sequence.Background;

/** The figures from which a user judges a matrix and chooses its cut-off. */
final class MatrixReport {

    private MatrixReport() {}

    /** The sum of q log2(q / f) over the observed frequencies q: Hertz, Hartzell and Stormo 1990. */
    static String information(Matrix counts, Mask mask, Background background) {
        double nats = 0;
        for (int position = 0; position < counts.width(); position++) {
            double[] column = counts.column(position);
            double total = Arrays.stream(column).sum();
            for (int code = 0; code < column.length; code++) {
                if (column[code] > 0 && !mask.hides(position)) {
                    nats += column[code] / total * Math.log(column[code] / total / background.frequency(code));
                }
            }
        }
        return String.format(Locale.ROOT, "information %.3f bits", nats / Math.log(2));
    }

    /** The lowest and highest score of a window of definite letters that are not forbidden. */
    static String range(Columns columns) {
        int lowest = 0;
        int highest = 0;
        for (int position = 0; position < columns.width(); position++) {
            IntSummaryStatistics weights = new IntSummaryStatistics();
            for (int code = 0; code < columns.alphabet().size(); code++) {
                if (columns.weight(position, code) != Columns.FORBIDDEN) {
                    weights.accept(columns.weight(position, code));
                }
            }
            if (weights.getCount() == 0) {
                return "no score, since position " + (position + 1) + " forbids every letter";
            }
            lowest += weights.getMin();
            highest += weights.getMax();
        }
        return "scores " + Score.format(lowest) + " to " + Score.format(highest);
    }

    /** The range, mean and sample standard deviation of the scores that a scan gives the sites. */
    static String training(Sites sites, Columns columns) {
        int size = sites.alphabet().size();
        int[] scores = sites.rows().stream()
                .filter(row -> row.indexOf(Sites.GAP) < 0)
                .mapToInt(row -> columns.score(sites.alphabet().encode(row), 0))
                .filter(score -> score != Columns.FORBIDDEN)
                .toArray();
        long forbidden = sites.rows().stream()
                .filter(row -> row.chars().map(sites.alphabet()::code).allMatch(code -> code >= 0 && code < size))
                .filter(row -> columns.score(sites.alphabet().encode(row), 0) == Columns.FORBIDDEN)
                .count();
        long unscored = sites.rows().size() - scores.length - forbidden;
        String rest = (unscored == 0 ? "" : "; " + unscored + " with a gap or an ambiguous letter cannot be scored")
                + (forbidden == 0 ? "" : "; " + forbidden + " with a forbidden letter cannot be scored");
        if (scores.length == 0) {
            return "no site is scored" + rest;
        }
        IntSummaryStatistics all = Arrays.stream(scores).summaryStatistics();
        double squares = Arrays.stream(scores)
                .mapToDouble(score -> Math.pow(score - all.getAverage(), 2))
                .sum();
        double deviation = Math.sqrt(squares / Math.max(1, scores.length - 1));
        return (scores.length == 1 ? "1 site scores " : scores.length + " sites score ")
                + Score.format(all.getMin()) + " to " + Score.format(all.getMax())
                + ", mean " + Score.format((int) Math.round(all.getAverage()))
                + ", standard deviation " + Score.format((int) Math.round(deviation)) + rest;
    }
}
