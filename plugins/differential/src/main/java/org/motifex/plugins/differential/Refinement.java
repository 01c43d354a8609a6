package org.motifex.plugins.differential;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Background;

/**
 * Improves matrices by turns: find each record's best site, choose the cut-off that tells peaks from controls best, and
 * count a new matrix from the sites that reach it.
 *
 * @param background the letters of the controls
 * @param threads where to run in parallel; none if the caller already does
 */
record Refinement(
        Request request, Background background, @Nullable SearchContext threads) {
    /** Every seed gets a few steps, and only the best go on. */
    private static final int FIRST_STEPS = 2;

    private static final int FINALISTS = 2;
    private static final int MOST_STEPS = 20;
    private static final int ESCAPES = 2;

    /** A smaller gain in the score ends the refinement. */
    private static final double LEAST_GAIN = 1.002;

    /** The records of one task in a scan. */
    private static final int BLOCK = 2048;

    Refinement serial() {
        return new Refinement(request, background, null);
    }

    /** The best matrix that any of the seeds leads to. */
    Optional<Fit> best(Sample sample, List<int[]> seeds) {
        Refinement each = serial();
        List<Fit> finalists = map(seeds.size(), i -> each.start(sample, seeds.get(i))).stream()
                .flatMap(Optional::stream)
                .sorted(Fit.BEST_FIRST)
                .limit(FINALISTS)
                .toList();
        return map(finalists.size(), i -> each.finish(finalists.get(i))).stream()
                .min(Fit.BEST_FIRST);
    }

    /** The seed itself is no result, since it need not have an allowed width. */
    private Optional<Fit> start(Sample sample, int[] seed) {
        return next(fit(Draft.ofSeed(seed, background), sample)).map(first -> improve(first, FIRST_STEPS - 1));
    }

    /** Takes steps for as long as they help. */
    private Fit improve(Fit start, int steps) {
        Fit best = start;
        for (int step = 0; step < steps; step++) {
            Fit next = next(best).orElse(best);
            if (next.score() <= best.score() * LEAST_GAIN) {
                return next.score() > best.score() ? next : best;
            }
            best = next;
        }
        return best;
    }

    /**
     * A matrix and its cut-off confirm each other, so the steps can stall with a part of the motif's sites. Counting at
     * a looser cut-off lets others in.
     */
    Fit finish(Fit start) {
        Fit best = improve(start, MOST_STEPS);
        for (int escape = 0; escape < ESCAPES; escape++) {
            Fit other = improve(next(best.loosened()).orElse(best), MOST_STEPS);
            if (other.score() <= best.score() * LEAST_GAIN) {
                break;
            }
            best = other;
        }
        return best;
    }

    Optional<Fit> next(Fit fit) {
        return fit.contrast().peaks() < 2
                ? Optional.empty()
                : Optional.of(fit(Draft.of(fit, request.widths(), background), fit.sample()));
    }

    private Fit fit(Draft draft, Sample sample) {
        Scanner scanner = new Scanner(draft.weights(), request.strands());
        @Nullable Match[] inPeaks = scan(scanner, sample.peaks());
        draft.leaveOut(sample.peaks(), inPeaks);
        return Fit.of(scanner, sample, inPeaks, scan(scanner, sample.controls()));
    }

    /** A finished matrix in a sample, at the cut-off that is best there. */
    Fit fit(Scanner scanner, Sample sample) {
        return Fit.of(scanner, sample, scan(scanner, sample.peaks()), scan(scanner, sample.controls()));
    }

    /** The same matrix and cut-off in another sample. */
    Fit transfer(Fit fit, Sample sample) {
        Scanner scanner = fit.scanner();
        return Fit.at(fit.cutoff(), scanner, sample, scan(scanner, sample.peaks()), scan(scanner, sample.controls()));
    }

    private @Nullable Match[] scan(Scanner scanner, Records records) {
        @Nullable Match[] best = new Match[records.size()];
        map((best.length + BLOCK - 1) / BLOCK, block -> {
            scanner.best(records, block * BLOCK, Math.min(best.length, (block + 1) * BLOCK), best);
            return block;
        });
        return best;
    }

    private <T> List<T> map(int count, IntFunction<T> task) {
        return threads == null || count < 2
                ? IntStream.range(0, count).mapToObj(task).toList()
                : threads.inParallel(count, task);
    }
}
