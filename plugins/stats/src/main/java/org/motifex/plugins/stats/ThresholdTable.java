package org.motifex.plugins.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.motifex.api.command.Column;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.Study;

/** The lowest score that is significant in a sequence, at each of the levels of Claverie and Audic's Figure 1. */
record ThresholdTable(List<Trial> trials) implements StatsTable {
    private static final List<String> LEVELS = List.of("0.5", "0.1", "0.01", "0.001", "0.0001", "0.00001");

    @Override
    public List<Column> columns() {
        return trials.size() > 1
                ? List.of(MOTIF, LEVEL, SCORE, LENGTH, ACCURACY)
                : List.of(MOTIF, LEVEL, SCORE, ACCURACY);
    }

    @Override
    public List<List<Object>> rows(Study.Case subject) {
        Target target = subject.subject().unrestricted();
        List<List<Object>> rows = new ArrayList<>();
        for (Trial trial : trials) {
            Marked<ScoreDistribution> best = subject.subject().bestScore(target, trial);
            for (String level : LEVELS) {
                Object score = threshold(target.distribution(), best.value(), Double.parseDouble(level));
                String motif = target.motif().id();
                String accuracy = best.exactness().toString();
                rows.add(
                        trials.size() > 1
                                ? List.of(motif, level, score, trial.length(), accuracy)
                                : List.of(motif, level, score, accuracy));
            }
        }
        return rows;
    }

    /** Only a sample that holds the highest score can say that no score is rare enough. */
    private static Object threshold(ScoreDistribution single, ScoreDistribution best, double level) {
        OptionalInt lowest = best.lowestAdmitted(Cutoff.pValue(level));
        if (lowest.isPresent() || best.size() == 0) {
            return StatsTable.cell(lowest);
        }
        int highest = best.score(best.size() - 1);
        return single.isBeyondSample(highest) || best.isBeyondSample(highest) ? UNKNOWN : NONE;
    }
}
