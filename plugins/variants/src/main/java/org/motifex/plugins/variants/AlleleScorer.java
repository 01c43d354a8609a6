package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;

/** Finds one motif's best window in an allele, however weak that is. */
final class AlleleScorer {
    /** Engines are told to expect so few residues that they build no tables. */
    private static final int FEW_RESIDUES = 1000;

    private final Target target;
    private final List<Strand> strands;
    private final SearchContext context;
    private final WeakScores pValues;

    /** A matrix as each strand reads along the forward one; empty for other models, which go to their engine. */
    private final List<Columns> matrices;

    private @Nullable ChunkScanner scanner;

    AlleleScorer(Target target, List<Strand> strands, SearchContext context, Consumer<String> warnings) {
        this.target = target;
        this.strands = strands;
        this.context = context;
        this.pValues = new WeakScores(target, context, warnings);
        this.matrices = target.motif().model() instanceof Columns columns
                ? strands.stream()
                        .map(strand -> strand == Strand.FORWARD ? columns : columns.reverseComplement())
                        .toList()
                : List.of();
    }

    Target target() {
        return target;
    }

    /** The best window that overlaps the change; none if the motif has no score in any. */
    Optional<Window> best(Allele allele) {
        return matrices.isEmpty() ? search(allele) : score(allele);
    }

    private Optional<Window> score(Allele allele) {
        int width = matrices.get(0).width();
        int last = Math.min(allele.to() - 1, allele.codes().length - width);
        int best = Columns.FORBIDDEN;
        int bestStart = 0;
        int bestStrand = 0;
        for (int start = Math.max(0, allele.from() - width + 1); start <= last; start++) {
            for (int strand = 0; strand < matrices.size(); strand++) {
                int score = matrices.get(strand).score(allele.codes(), start);
                if (score > best) {
                    best = score;
                    bestStart = start;
                    bestStrand = strand;
                }
            }
        }
        return best == Columns.FORBIDDEN
                ? Optional.empty()
                : Optional.of(
                        new Window(bestStart, bestStart + width, strands.get(bestStrand), best, pValues.pValue(best)));
    }

    private Optional<Window> search(Allele allele) {
        Model model = target.motif().model();
        Alphabet alphabet = model.alphabet();
        int first = Math.max(0, allele.from() - 2 * model.reach());
        int last = Math.min(allele.codes().length, allele.to() + 2 * model.reach());
        List<Window> windows = new ArrayList<>();
        for (Strand strand : strands) {
            Chunk chunk = strand == Strand.FORWARD
                    ? Chunk.of(alphabet, allele.codes(), first, last)
                    : Chunk.of(alphabet, alphabet.reverseComplement(allele.codes(), first, last), 0, last - first);
            scanner().scan(chunk, new MatchSink() {
                @Override
                public void accept(int query, int start, int end, int score) {
                    accept(query, start, end, score, MatchParts.of());
                }

                @Override
                public void accept(int query, int start, int end, int score, MatchParts parts) {
                    int from = strand == Strand.FORWARD ? start : last - end;
                    if (allele.isOverlappedBy(from, from + end - start)) {
                        // Zero stands for a p-value that is yet to be looked up, which only the best window needs.
                        windows.add(new Window(
                                from,
                                from + end - start,
                                strand,
                                score,
                                parts.probability().orElse(Probability.ZERO)));
                    }
                }
            });
        }
        return windows.stream()
                .min(Window.BEST_FIRST)
                .map(best -> best.pValue().isZero()
                        ? new Window(
                                best.start(), best.end(), best.strand(), best.score(), pValues.pValue(best.score()))
                        : best);
    }

    private synchronized ChunkScanner scanner() {
        if (scanner == null) {
            scanner = context.scanner(List.of(new Query(target.motif().model(), -Score.LIMIT)), FEW_RESIDUES);
        }
        return scanner;
    }
}
