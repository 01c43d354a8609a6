package org.motifex.plugins.differential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.motifex.api.Probability;
import org.motifex.api.search.SearchContext;

/**
 * The best scores of whole searches in randomised data, for sets too small to hold sequences out. Searches are run only
 * while the answer could still be significant.
 */
final class Permutations {
    private static final int SEARCHES = 60;
    private static final int BATCH = 10;

    /** The highest scores, to which an exponential tail is fitted. */
    private static final int TAIL = 15;

    /** No tail is taken to fall faster than tenfold for each unit of score, as that of one fixed test does. */
    private static final double LEAST_SCALE = 1 / Math.log(10);

    private final SearchContext run;
    private final IntToDoubleFunction search;
    private final List<Double> scores = new ArrayList<>();

    /** The function gives the best score of the randomised search that has a number. */
    Permutations(SearchContext run, IntToDoubleFunction search) {
        this.run = run;
        this.search = search;
    }

    /** The chance that a search in data with no motif scores as high. It is rough if it is above the limit. */
    Probability pValue(double score, double limit) {
        while (scores.size() < SEARCHES && reaching(score) <= limit * SEARCHES) {
            int done = scores.size();
            scores.addAll(run.inParallel(BATCH, i -> search.applyAsDouble(done + i)));
        }
        double share = (reaching(score) + 1.0) / (scores.size() + 1);
        if (reaching(score) > 0) {
            return Probability.of(share);
        }
        List<Double> falling = scores.stream().sorted(Comparator.reverseOrder()).toList();
        double excess = falling.stream()
                .limit(TAIL)
                .mapToDouble(high -> high - falling.get(TAIL))
                .sum();
        // The tail's scale is itself uncertain, and averaging over it gives a power law.
        double beyond = (score - falling.get(0)) / Math.max(excess, TAIL * LEAST_SCALE);
        return Probability.exp(StrictMath.log(share) - TAIL * StrictMath.log1p(beyond));
    }

    private long reaching(double score) {
        return scores.stream().filter(other -> other >= score - 1e-9).count();
    }
}
