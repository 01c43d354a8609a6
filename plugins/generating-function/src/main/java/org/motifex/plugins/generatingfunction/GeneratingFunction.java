package org.motifex.plugins.generatingfunction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Model;
import org.motifex.api.model.Pairs;
import org.motifex.api.model.Stepped;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/**
 * Exact p-values by Staden 1989: algorithms A and B for {@link Columns}, of which algorithm D for strings and the
 * product for sets are cases, and algorithm C for {@link Pairs}. A {@link Stepped} model scores as its inner one does.
 *
 * <p>Columns are exact under a Markov chain too. Pairs are not taken then, since each gap has its own distribution.
 */
public final class GeneratingFunction implements SignificanceMethod {
    private static final int MAX_SHARED = 256;

    /** The most scores in a distribution that is shared, and the most factors. */
    private static final int SHORT = 64;

    /** Short distributions by all that they depend on. Strings of one length often have the same. */
    private final Map<List<Object>, ScoreDistribution> shared = new ConcurrentHashMap<>();

    /** Made by the service loader. */
    public GeneratingFunction() {}

    @Override
    public String name() {
        return "generating-function";
    }

    @Override
    public String description() {
        return "exact score distributions by multiplying polynomials (Staden 1989)";
    }

    @Override
    public boolean takes(Model model, Background background) {
        Model scored = withoutSteps(model);
        return (scored instanceof Columns || (scored instanceof Pairs && background.order() == 0))
                && model.alphabet().sharesCodesWith(background.alphabet());
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public boolean assumesIndependentWindows() {
        return true;
    }

    /**
     * Lists the highest score and those that the cut-off admits. Time is at most proportional to width x letters x
     * contexts x the range of those scores. Where that would pass a few seconds, the chances are {@link
     * Accuracy#UPPER_BOUND}s.
     */
    @Override
    public Optional<ScoreDistribution> distribution(Model model, Cutoff cutoff, SearchContext context) {
        if (!takes(model, context.background())) {
            throw new IllegalArgumentException(
                    name() + " takes columns, and pairs of independent letters, in the alphabet of the background");
        }
        Model scored = withoutSteps(model);
        ScoreSum sum = scored instanceof Pairs pairs
                ? PairPolynomials.of(pairs, context.background())
                : ColumnPolynomials.of((Columns) scored, context.background());
        List<Object> key = List.of(sum.highest(), sum.factors(), cutoff.minScore(), cutoff.maxPValue());
        boolean sharable = sum.chain().isEmpty() && sum.factors().size() <= SHORT;
        ScoreDistribution distribution = sharable ? shared.get(key) : null;
        if (distribution == null) {
            distribution = UpperTail.of(sum, cutoff, WorkLimit.DEFAULT);
            if (sharable && distribution.size() <= SHORT) {
                if (shared.size() >= MAX_SHARED) {
                    shared.clear();
                }
                shared.put(key, distribution);
            }
        }
        return Optional.of(distribution);
    }

    private static Model withoutSteps(Model model) {
        return model instanceof Stepped stepped ? withoutSteps(stepped.inner()) : model;
    }

    /** Staden's expected number of hits, which is exact, and the chance of one if hits were independent. */
    @Override
    public Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        return trial.isShuffled()
                ? Optional.empty()
                : Optional.of(Significance.assumingIndependence(target, trial, context.background()));
    }
}
