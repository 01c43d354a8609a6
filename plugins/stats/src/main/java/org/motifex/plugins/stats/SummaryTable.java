package org.motifex.plugins.stats;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.motifex.api.command.Column;
import org.motifex.api.model.ScoreRange;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.Gumbel;
import org.motifex.toolkit.stats.Moments;
import org.motifex.toolkit.stats.Study;

/** Each motif's range and moments, the Gumbel fit to its best score, and the best significance that it can reach. */
record SummaryTable(List<Trial> trials) implements StatsTable {

    @Override
    public List<Column> columns() {
        return List.of(
                MOTIF,
                NAME,
                LENGTH,
                StatsTable.scores("min"),
                StatsTable.scores("max"),
                StatsTable.numbers("mean"),
                StatsTable.numbers("variance"),
                StatsTable.numbers("best_mean"),
                StatsTable.numbers("best_variance"),
                StatsTable.numbers("gumbel_location"),
                StatsTable.numbers("gumbel_scale"),
                StatsTable.numbers("gumbel_error"),
                StatsTable.probabilities("best_significance"),
                ACCURACY);
    }

    @Override
    public List<List<Object>> rows(Study.Case subject) {
        Target target = subject.subject().unrestricted();
        return trials.stream()
                .map(trial -> row(target, trial, subject.subject().bestScore(target, trial)))
                .toList();
    }

    private static List<Object> row(Target target, Trial trial, Marked<ScoreDistribution> marked) {
        ScoreDistribution best = marked.value();
        ScoreDistribution single = target.distribution();
        int[] extremes = extremes(target);
        OptionalInt max = IntStream.of(extremes).max();
        Optional<Moments> moments = Moments.of(single);
        Optional<Moments> bestMoments = Moments.of(best);
        Optional<Gumbel> gumbel = bestMoments.map(Gumbel::fit);
        return List.of(
                target.motif().id(),
                target.motif().name(),
                trial.length(),
                StatsTable.cell(IntStream.of(extremes).min()),
                StatsTable.cell(max),
                cell(moments.map(Moments::mean)),
                cell(moments.map(Moments::variance)),
                cell(bestMoments.map(Moments::mean)),
                cell(bestMoments.map(Moments::variance)),
                cell(gumbel.map(Gumbel::location)),
                cell(gumbel.map(Gumbel::scale)),
                cell(gumbel.map(fit -> fit.distanceFrom(best))),
                max.isPresent() ? significance(max.getAsInt(), single, best) : NONE,
                marked.exactness().toString());
    }

    /** Scores among which are the lowest and the highest. A sample seldom has those, so the model is asked first. */
    private static int[] extremes(Target target) {
        ScoreDistribution single = target.distribution();
        return ScoreRange.of(target.motif().model())
                .filter(range -> single.isSampled())
                .map(range -> IntStream.of(range.lowest(), range.highest()))
                .orElseGet(() -> IntStream.range(0, single.size())
                        .map(single::score)
                        .filter(score -> !single.isBeyondSample(score)))
                .toArray();
    }

    private static Object significance(int score, ScoreDistribution single, ScoreDistribution best) {
        return single.isBeyondSample(score) || best.isBeyondSample(score) ? UNKNOWN : best.atLeast(score);
    }

    private static Object cell(Optional<Double> number) {
        return number.isPresent() ? number.get() : NONE;
    }
}
