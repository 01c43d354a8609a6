package org.motifex.plugins.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Probability;
import org.motifex.api.command.Column;
import org.motifex.api.command.UsageException;
import org.motifex.api.model.Score;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.Observations;
import org.motifex.toolkit.stats.Study;

/** The chance of every score: at one start, as the best of a sequence, and beside the counts in real sequences. */
final class DistributionTable implements StatsTable {
    private final Optional<Trial> trial;
    private final Optional<Observations> observed;

    DistributionTable(Study study) {
        if (study.lengths().size() > 1) {
            throw new UsageException("--distribution takes one --length");
        }
        trial = study.lengths().isEmpty()
                ? Optional.empty()
                : Optional.of(study.trials().get(0));
        observed = study.observeAll();
    }

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(
                List.of(MOTIF, SCORE, StatsTable.probabilities("probability"), StatsTable.probabilities("at_least")));
        trial.ifPresent(unused -> columns.add(StatsTable.probabilities("best_at_least")));
        observed.ifPresent(
                unused -> columns.addAll(List.of(StatsTable.probabilities("expected"), Column.integer("observed"))));
        columns.add(ACCURACY);
        return columns;
    }

    @Override
    public List<List<Object>> rows(Study.Case subject) {
        Target target = subject.subject().unrestricted();
        ScoreDistribution single = target.distribution();
        Optional<Marked<ScoreDistribution>> best =
                trial.map(asked -> subject.subject().bestScore(target, asked));
        Exactness exactness = best.map(Marked::exactness).orElse(Exactness.of(single.accuracy()));
        long tests = observed.map(seen -> seen.tests(subject.motif())).orElse(0L);
        List<List<Object>> rows = new ArrayList<>();
        for (int index = 0; index < single.size(); index++) {
            int score = single.score(index);
            Probability mass = single.mass(index);
            List<Object> row =
                    new ArrayList<>(List.of(target.motif().id(), Score.toDouble(score), mass, single.tail(index)));
            best.ifPresent(scores -> row.add(scores.value().atLeast(score)));
            observed.ifPresent(seen -> row.addAll(List.of(
                    mass.times((double) tests), seen.byScore(subject.motif()).getOrDefault(score, 0L))));
            row.add(exactness.toString());
            rows.add(row);
        }
        return rows;
    }
}
