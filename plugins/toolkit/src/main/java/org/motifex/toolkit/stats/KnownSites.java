package org.motifex.toolkit.stats;

import java.util.List;
import java.util.OptionalLong;
import org.motifex.api.command.UsageException;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Intervals;
import org.motifex.toolkit.Marked;

/** Sensitivity, specificity and significance at each cut-off, given known sites (Claverie and Audic, Figure 6). */
public final class KnownSites {
    private final List<Tradeoff.Tally> tallies;
    private final Observations observed;
    private final Trial trial;

    /** Scans the sequences of a study, and tells the hits at the known sites from the rest. */
    public KnownSites(Study study, Intervals sites) {
        if (study.sequences().isEmpty() || study.lengths().size() > 1) {
            throw new UsageException("--sites needs the sequence files that they lie in, and at most one --length");
        }
        tallies = study.search().motifs().stream()
                .map(motif -> new Tradeoff.Tally(sites))
                .toList();
        observed = study.observe((hit, motif) -> tallies.get(motif).add(hit)).orElseThrow();
        long meanLength = Math.round((double) observed.totals().residues()
                / (double) Math.max(1, observed.totals().records()));
        trial = study.trials(OptionalLong.of(meanLength)).get(0);
    }

    /** What each cut-off finds. */
    public List<Tradeoff> curve(Study.Case subject) {
        return tallies.get(subject.motif()).curve(observed.byScore(subject.motif()));
    }

    /** The best score in a random sequence of the length that was asked for, or else of the mean length. */
    public Marked<ScoreDistribution> bestScore(Study.Case subject) {
        return subject.subject().bestScore(subject.subject().target(), trial);
    }
}
