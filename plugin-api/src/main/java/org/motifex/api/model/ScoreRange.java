package org.motifex.api.model;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/** The lowest and highest {@link Score} of a match of definite letters, which no sample can be trusted to find. */
public final class ScoreRange {
    private final int lowest;
    private final int highest;

    private ScoreRange(int lowest, int highest) {
        this.lowest = lowest;
        this.highest = highest;
    }

    /** The range that follows from a model's weights; none if it does not show them, or forbids every window. */
    public static Optional<ScoreRange> of(Model model) {
        if (model instanceof Stepped stepped) {
            return of(stepped.inner());
        }
        if (model instanceof Columns columns) {
            return of(columns);
        }
        if (model instanceof Pairs pairs) {
            IntSummaryStatistics weights = letters(pairs)
                    .flatMap(first -> letters(pairs).map(second -> pairs.weight(first, second)))
                    .summaryStatistics();
            int arm = pairs.shape().arm();
            return Optional.of(new ScoreRange(arm * weights.getMin(), arm * weights.getMax()));
        }
        return model instanceof Language ? Optional.of(new ScoreRange(0, 0)) : Optional.empty();
    }

    private static Optional<ScoreRange> of(Columns columns) {
        int lowest = 0;
        int highest = 0;
        for (int position = 0; position < columns.width(); position++) {
            IntSummaryStatistics weights = allowedWeights(columns, position);
            if (weights.getCount() == 0) {
                return Optional.empty();
            }
            lowest += weights.getMin();
            highest += weights.getMax();
        }
        return Optional.of(new ScoreRange(lowest, highest));
    }

    private static IntSummaryStatistics allowedWeights(Columns columns, int position) {
        return letters(columns)
                .map(code -> columns.weight(position, code))
                .filter(weight -> weight != Columns.FORBIDDEN)
                .summaryStatistics();
    }

    private static IntStream letters(Model model) {
        return IntStream.range(0, model.alphabet().size());
    }

    /** The score of the worst match, in thousandths. */
    public int lowest() {
        return lowest;
    }

    /** The score of the best match, in thousandths. */
    public int highest() {
        return highest;
    }
}
