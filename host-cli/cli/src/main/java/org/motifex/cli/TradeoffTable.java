package org.motifex.cli;

import java.util.List;
import java.util.OptionalLong;
import org.motifex.api.model.Score;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Trial;
import org.motifex.host.internal.run.Marked;
import org.motifex.host.internal.sequence.Intervals;
import org.motifex.host.internal.stats.Observations;
import org.motifex.host.internal.stats.Tradeoff;

/** Sensitivity, specificity and significance at each cut-off, given known sites (Claverie and Audic, Figure 6). */
final class TradeoffTable implements StatsTable {
    private final List<Tradeoff.Tally> tallies;
    private final Observations observed;
    private final Trial trial;

    TradeoffTable(Study study, Intervals sites) {
        if (study.sequences().isEmpty() || study.options().lengths.size() > 1) {
            throw study.invocation()
                    .badUsage("--sites needs the sequence files that they lie in, and at most one --length");
        }
        tallies = study.setup().motifs().stream()
                .map(motif -> new Tradeoff.Tally(sites))
                .toList();
        observed = study.observe((hit, motif) -> tallies.get(motif).add(hit)).orElseThrow();
        long meanLength = Math.round((double) observed.census().residues()
                / (double) Math.max(1, observed.census().records()));
        trial = study.trials(OptionalLong.of(meanLength)).get(0);
    }

    List<Tradeoff> curve(Study.Case subject) {
        return tallies.get(subject.motif()).curve(observed.byScore(subject.motif()));
    }

    Marked<ScoreDistribution> bestScore(Study.Case subject) {
        return subject.subject().bestScore(subject.subject().target(), trial);
    }

    @Override
    public List<String> header() {
        return List.of("motif", "score", "hits", "true_hits", "sensitivity", "specificity", "significance", ACCURACY);
    }

    @Override
    public List<List<String>> rows(Study.Case subject) {
        Marked<ScoreDistribution> best = bestScore(subject);
        return curve(subject).stream()
                .map(point -> List.of(
                        subject.subject().motif().id(),
                        Score.format(point.score()),
                        Long.toString(point.hits()),
                        Long.toString(point.trueHits()),
                        StatsTable.cell(point.sensitivity()),
                        StatsTable.cell(point.specificity()),
                        StatsTable.cell(best.value().pValue(point.score())),
                        best.exactness().toString()))
                .toList();
    }
}
