package org.motifex.plugins.discover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.motifex.api.discovery.Site;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.LoadedSequences;

/**
 * A finding's sites as a scan with its saved matrix sees them, in the order of a scan. There can be millions in a run,
 * so only their scores are kept, and p-values and hits are made for the outputs that show them.
 */
final class ScoredSites {
    private static final Comparator<Site> AS_SCANNED =
            Comparator.comparingInt(Site::sequence).thenComparingInt(Site::start);

    private final Matrix saved;
    private final Columns columns;
    private final LoadedSequences loaded;
    private final List<Site> sites = new ArrayList<>();
    private final List<Site> unscored = new ArrayList<>();
    private final int[] scores;

    /**
     * Scores the sites under the default weights. A site that is not as wide as the matrix, having an insertion or a
     * deletion, gets the score of the best window that starts or ends near where it does.
     *
     * @param saved the finding's matrix as it was read back from its file, with whatever rounding that brought
     */
    ScoredSites(List<Site> found, Matrix saved, LoadedSequences loaded, Background background) {
        this.saved = saved;
        this.loaded = loaded;
        columns = saved.weigh(Weighting.DEFAULT, background);
        Columns mirror = columns.alphabet().isNucleotide() ? columns.reverseComplement() : columns;
        int[] all = new int[found.size()];
        for (Site site : found.stream().sorted(AS_SCANNED).toList()) {
            int score = bestWindow(
                    site,
                    site.strand() == Strand.REVERSE ? mirror : columns,
                    loaded.residues().get(site.sequence()));
            if (score == Columns.FORBIDDEN) {
                unscored.add(site);
            } else {
                all[sites.size()] = score;
                sites.add(site);
            }
        }
        scores = Arrays.copyOf(all, sites.size());
    }

    void warnOfUnscored(Consumer<String> warnings) {
        for (Site site : unscored) {
            SequenceRecord record = loaded.records().get(site.sequence());
            warnings.accept(saved.id() + " cannot score its site at " + (record.offset() + site.start()) + " in "
                    + record.name() + ", which is left out of the sites");
        }
    }

    int size() {
        return scores.length;
    }

    /** The highest {@code --score} at which a scan finds every site. */
    OptionalInt cutoff() {
        return Arrays.stream(scores).min();
    }

    /** The saved matrix as a scan weighs it, with the cut-off if there is one. */
    Motif motif() {
        OptionalInt cutoff = cutoff();
        return new Motif(
                saved.id(), saved.name(), columns, cutoff.isPresent() ? Cutoff.score(cutoff.getAsInt()) : Cutoff.NONE);
    }

    /** Works out the p-values of the scores, and gives the hit of the site at any index. */
    IntFunction<Hit> hits(SearchContext search) {
        Target target = search.calibrate(motif(), Cutoff.NONE);
        return index -> hit(sites.get(index), scores[index], target);
    }

    /** The hits of so many best sites, in the order of a scan. Of equal ones, the earlier are taken. */
    List<Hit> best(int count, SearchContext search) {
        // The score in the high half and the index in the low, so that a plain sort ranks the sites.
        return IntStream.range(0, size())
                .mapToLong(index -> -(long) scores[index] << Integer.SIZE | index)
                .sorted()
                .limit(count)
                .mapToInt(key -> (int) key)
                .sorted()
                .mapToObj(hits(search))
                .toList();
    }

    /** The columns are those of the site's strand, as they read along the forward one. */
    private static int bestWindow(Site site, Columns columns, Chunk sequence) {
        int sameStart = site.start() - 1;
        int sameEnd = site.end() - columns.width();
        int last = Math.min(Math.max(sameStart, sameEnd), sequence.end() - columns.width());
        int best = Columns.FORBIDDEN;
        for (int start = Math.max(0, Math.min(sameStart, sameEnd)); start <= last; start++) {
            best = Math.max(best, columns.score(sequence.codes(), start));
        }
        return best;
    }

    private Hit hit(Site site, int score, Target target) {
        SequenceRecord record = loaded.records().get(site.sequence());
        Chunk sequence = loaded.residues().get(site.sequence());
        Alphabet alphabet = sequence.alphabet();
        byte[] read = site.strand() == Strand.REVERSE
                ? alphabet.reverseComplement(sequence.codes(), site.start() - 1, site.end())
                : Arrays.copyOfRange(sequence.codes(), site.start() - 1, site.end());
        return new Hit(
                record,
                record.offset() + site.start(),
                record.offset() + site.end(),
                site.strand(),
                target.motif(),
                score,
                target.pValue(score),
                alphabet.decode(read, 0, read.length),
                List.of(),
                site.extras());
    }
}
