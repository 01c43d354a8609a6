package org.motifex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Probability;
import org.motifex.api.model.Score;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.host.internal.run.Exactness;
import org.motifex.host.internal.run.Marked;
import org.motifex.host.internal.stats.Observations;

/** The chance of every score: at one start, as the best of a sequence, and beside the counts in real sequences. */
final class DistributionTable implements StatsTable {
    private final Optional<Trial> trial;
    private final Optional<Observations> observed;

    DistributionTable(Study study) {
        if (study.options().lengths.size() > 1) {
            throw study.invocation().badUsage("--distribution takes one --length");
        }
        trial = study.options().lengths.isEmpty()
                ? Optional.empty()
                : Optional.of(study.trials().get(0));
        observed = study.observeAll();
    }

    @Override
    public List<String> header() {
        List<String> header = new ArrayList<>(List.of("motif", "score", "probability", "at_least"));
        trial.ifPresent(unused -> header.add("best_at_least"));
        observed.ifPresent(unused -> header.addAll(List.of("expected", "observed")));
        header.add(ACCURACY);
        return header;
    }

    @Override
    public List<List<String>> rows(Study.Case subject) {
        Target target = subject.subject().unrestricted();
        ScoreDistribution single = target.distribution();
        Optional<Marked<ScoreDistribution>> best =
                trial.map(asked -> subject.subject().bestScore(target, asked));
        Exactness exactness = best.map(Marked::exactness).orElse(Exactness.of(single.accuracy()));
        long tests = observed.map(seen -> seen.tests(subject.motif())).orElse(0L);
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; index < single.size(); index++) {
            int score = single.score(index);
            Probability mass = single.mass(index);
            List<String> row = new ArrayList<>(List.of(
                    target.motif().id(),
                    Score.format(score),
                    StatsTable.cell(mass),
                    StatsTable.cell(single.tail(index))));
            best.ifPresent(scores -> row.add(StatsTable.cell(scores.value().atLeast(score))));
            observed.ifPresent(seen -> row.addAll(List.of(
                    StatsTable.cell(mass.times((double) tests)),
                    seen.byScore(subject.motif()).getOrDefault(score, 0L).toString())));
            rows.add(StatsTable.marked(row, exactness));
        }
        return rows;
    }
}
