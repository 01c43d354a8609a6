package org.motifex.plugins.stats;

import java.util.List;
import org.motifex.api.command.Column;
import org.motifex.api.model.Score;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.KnownSites;
import org.motifex.toolkit.stats.Study;

/** Sensitivity, specificity and significance at each cut-off, given known sites. */
record TradeoffTable(KnownSites sites) implements StatsTable {
    @Override
    public List<Column> columns() {
        return List.of(
                MOTIF,
                SCORE,
                Column.integer("hits"),
                Column.integer("true_hits"),
                StatsTable.numbers("sensitivity"),
                StatsTable.numbers("specificity"),
                StatsTable.probabilities("significance"),
                ACCURACY);
    }

    @Override
    public List<List<Object>> rows(Study.Case subject) {
        Marked<ScoreDistribution> best = sites.bestScore(subject);
        return sites.curve(subject).stream()
                .map(point -> List.<Object>of(
                        subject.subject().motif().id(),
                        Score.toDouble(point.score()),
                        point.hits(),
                        point.trueHits(),
                        point.sensitivity(),
                        point.specificity(),
                        best.value().pValue(point.score()),
                        best.exactness().toString()))
                .toList();
    }
}
