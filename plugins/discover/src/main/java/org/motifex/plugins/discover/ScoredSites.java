package org.motifex.plugins.discover;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.motifex.api.command.CommandContext;
import org.motifex.api.discovery.Finding;
import org.motifex.api.discovery.Site;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.LoadedSequences;

/**
 * A finding's sites as a scan with its saved matrix sees them.
 *
 * @param hits each site with the score and p-value of its window, in the order of a scan
 */
record ScoredSites(List<Hit> hits) {

    /**
     * Scores the sites under the default weights. A site that is not as wide as the matrix, having an insertion or a
     * deletion, gets the score of the best window that starts or ends near where it does.
     *
     * @param saved the finding's matrix as it was read back from its file, with whatever rounding that brought
     */
    static ScoredSites of(Finding finding, Matrix saved, LoadedSequences loaded, CommandContext context) {
        SearchContext search = context.searchWithoutMotifs().context();
        Columns columns = saved.weigh(Weighting.DEFAULT, search.background());
        Columns mirror = columns.alphabet().isNucleotide() ? columns.reverseComplement() : columns;
        Map<Site, Integer> scores = new LinkedHashMap<>();
        for (Site site : finding.sites()) {
            bestWindow(
                            site,
                            site.strand() == Strand.REVERSE ? mirror : columns,
                            loaded.residues().get(site.sequence()))
                    .ifPresentOrElse(
                            score -> scores.put(site, score),
                            () -> context.warn(saved.id() + " cannot score its site at " + site.start() + " in "
                                    + loaded.records().get(site.sequence()).name()
                                    + ", which is left out of the sites"));
        }
        if (scores.isEmpty()) {
            return new ScoredSites(List.of());
        }
        Motif motif = new Motif(saved.id(), saved.name(), columns, Cutoff.score(Collections.min(scores.values())));
        Target target = search.calibrate(motif, Cutoff.NONE);
        return new ScoredSites(scores.entrySet().stream()
                .map(scored -> hit(scored.getKey(), scored.getValue(), target, loaded))
                .sorted(Comparator.comparingLong((Hit hit) -> hit.sequence().index())
                        .thenComparingLong(Hit::start))
                .toList());
    }

    /** The highest {@code --score} at which a scan finds every site. */
    OptionalInt cutoff() {
        return hits.stream().mapToInt(Hit::thousandths).min();
    }

    /** The columns are those of the site's strand, as they read along the forward one. */
    private static OptionalInt bestWindow(Site site, Columns columns, Chunk sequence) {
        int sameStart = site.start() - 1;
        int sameEnd = site.end() - columns.width();
        return IntStream.rangeClosed(Math.min(sameStart, sameEnd), Math.max(sameStart, sameEnd))
                .filter(start -> start >= 0 && start + columns.width() <= sequence.end())
                .map(start -> columns.score(sequence.codes(), start))
                .filter(score -> score != Columns.FORBIDDEN)
                .max();
    }

    private static Hit hit(Site site, int score, Target target, LoadedSequences loaded) {
        Chunk sequence = loaded.residues().get(site.sequence());
        Alphabet alphabet = sequence.alphabet();
        byte[] read = site.strand() == Strand.REVERSE
                ? alphabet.reverseComplement(sequence.codes(), site.start() - 1, site.end())
                : Arrays.copyOfRange(sequence.codes(), site.start() - 1, site.end());
        return new Hit(
                loaded.records().get(site.sequence()),
                site.start(),
                site.end(),
                site.strand(),
                target.motif(),
                score,
                target.pValue(score),
                alphabet.decode(read, 0, read.length),
                List.of(),
                site.extras());
    }
}
