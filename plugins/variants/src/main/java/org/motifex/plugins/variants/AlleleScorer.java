package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.Arrays;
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

    private static final int CODES = Alphabet.DNA.codeCount();

    private final Target target;
    private final List<Strand> strands;
    private final SearchContext context;
    private final WeakScores pValues;

    /** A matrix's weights by position, code and strand; none for other models, which go to their engine. */
    private final int[] weights;

    private @Nullable ChunkScanner scanner;

    AlleleScorer(Target target, List<Strand> strands, SearchContext context, Consumer<String> warnings) {
        this.target = target;
        this.strands = strands;
        this.context = context;
        this.pValues = new WeakScores(target, context, warnings);
        this.weights = target.motif().model() instanceof Columns columns ? weights(columns, strands) : new int[0];
    }

    private static int[] weights(Columns columns, List<Strand> strands) {
        int[] weights = new int[columns.width() * CODES * 2];
        Arrays.fill(weights, Columns.FORBIDDEN);
        for (Strand strand : strands) {
            Columns read = strand == Strand.FORWARD ? columns : columns.reverseComplement();
            for (int cell = 0; cell < columns.width() * CODES; cell++) {
                weights[2 * cell + (strand == Strand.FORWARD ? 0 : 1)] = read.weight(cell / CODES, cell % CODES);
            }
        }
        return weights;
    }

    Target target() {
        return target;
    }

    /** The best window that overlaps the change; none if the motif has no score in any. */
    Optional<Window> best(Allele allele) {
        return weights.length == 0 ? search(allele) : score(allele);
    }

    /** A forbidden letter takes a sum below any score. */
    private Optional<Window> score(Allele allele) {
        byte[] codes = allele.codes();
        int width = weights.length / (2 * CODES);
        int last = Math.min(allele.to() - 1, codes.length - width);
        long best = -Score.LIMIT - 1L;
        int bestStart = -1;
        Strand bestStrand = Strand.FORWARD;
        for (int start = Math.max(0, allele.from() - width + 1); start <= last; start++) {
            long forward = 0;
            long reverse = 0;
            for (int position = 0; position < width; position++) {
                int cell = 2 * (position * CODES + codes[start + position]);
                forward += weights[cell];
                reverse += weights[cell + 1];
            }
            if (Math.max(forward, reverse) > best) {
                best = Math.max(forward, reverse);
                bestStart = start;
                bestStrand = reverse > forward ? Strand.REVERSE : Strand.FORWARD;
            }
        }
        return bestStart < 0
                ? Optional.empty()
                : Optional.of(
                        new Window(bestStart, bestStart + width, bestStrand, (int) best, pValues.pValue((int) best)));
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
