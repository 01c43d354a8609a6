package org.motifex.plugins.build;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.Moments;
import org.motifex.toolkit.stats.Subject;

/**
 * The comments above a table of weights in Claverie and Audic 1996, Figure 1C.
 *
 * @param length that of the random sequence, of which one strand is searched
 */
record NmksiteHeader(MotifSearch search, long length) {
    private static final int RAREST = 100_000;

    /** The text of one table, with the header between its own comments and its rows. */
    String addTo(String table, Matrix weights) {
        int rows = table.indexOf("\n1:") + 1;
        return table.substring(0, rows)
                + lines(weights).stream().map(line -> "# " + line + "\n").collect(Collectors.joining())
                + table.substring(rows);
    }

    private List<String> lines(Matrix weights) {
        Background background = search.context().background();
        Columns columns = weights.weigh(Weighting.DEFAULT, background);
        Subject subject = new Subject(new Motif(weights.id(), weights.name(), columns, Cutoff.NONE), search);
        Target target = subject.unrestricted();
        List<String> lines = new ArrayList<>(ranges(columns));
        Moments.of(target.distribution())
                .ifPresent(moments -> lines.add(String.format(
                        Locale.ROOT,
                        "[SumScore] Average: %.3f , Variance= %.3f, Std. Deviation= %.3f",
                        moments.mean(),
                        moments.variance(),
                        moments.deviation())));
        Marked<ScoreDistribution> best =
                subject.bestScore(target, new Trial(length, List.of(Strand.FORWARD), Sampling.DEFAULT));
        lines.add(best.exactness().label("For one strand of " + length + " residues with " + background));
        lines.add("Median of best score= " + threshold(best.value(), 2));
        for (int odds = 10; odds <= RAREST; odds *= 10) {
            lines.add("1/" + odds + " significant score= " + threshold(best.value(), odds));
        }
        return lines;
    }

    /** A perfect match has a positive weight at each position that offers one, and the best weight elsewhere. */
    private static List<String> ranges(Columns columns) {
        IntSummaryStatistics all = new IntSummaryStatistics();
        int best = 0;
        int worst = 0;
        for (int position = 0; position < columns.width(); position++) {
            int column = position;
            int[] weights = IntStream.range(0, columns.alphabet().size())
                    .map(code -> columns.weight(column, code))
                    .filter(weight -> weight != Columns.FORBIDDEN)
                    .toArray();
            IntStream.of(weights).forEach(all);
            int highest = IntStream.of(weights).max().orElse(0);
            best += highest;
            worst += IntStream.of(weights).filter(weight -> weight > 0).min().orElse(highest);
        }
        return List.of(
                "[PWM] max score: " + Score.format(all.getMax()) + " , min score: " + Score.format(all.getMin()),
                "[SumScore] perfect matches range:[" + Score.format(best) + " - " + Score.format(worst) + "]");
    }

    private static String threshold(ScoreDistribution best, int odds) {
        OptionalInt score = best.lowestAdmitted(Cutoff.pValue(1.0 / odds));
        return score.isPresent() ? Score.format(score.getAsInt()) : "none";
    }
}
