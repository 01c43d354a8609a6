package org.motifex.plugins.patterns;

import java.util.Optional;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.pattern.Composite;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/** How likely a pattern's hits are: by Staden's equations 8 to 11, corrected where parts depend on each other. */
public final class PatternProduct implements SignificanceMethod {
    @Override
    public String name() {
        return "pattern-product";
    }

    @Override
    public String description() {
        return "expected counts of patterns from the probabilities and ranges of their parts";
    }

    @Override
    public boolean takes(Model model, Background background) {
        return model instanceof Composite;
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public Optional<ScoreDistribution> distribution(Model model, Cutoff cutoff, SearchContext context) {
        return Optional.of(new PatternChances((Composite) model, cutoff, new PartTargets(context), context.background())
                .distribution());
    }

    @Override
    public Optional<ExpectedHits> expectedHits(Target target, SearchContext context) {
        return target.motif().model() instanceof Composite
                        && target.distribution().accuracy() != Accuracy.EXACT
                ? Optional.of(new PatternHits(target, context))
                : Optional.empty();
    }

    @Override
    public Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        Significance bound = Significance.assumingIndependence(target, trial, context.background());
        double placements = trial.placements(target.motif().model());
        if (target.distribution().accuracy() == Accuracy.EXACT || placements == 0) {
            return Optional.of(bound);
        }
        Probability expected = new PatternHits(target, context)
                .in(trial.length())
                .times(trial.strands().size());
        Probability atLeastOne = expected.times(1 / placements).atLeastOnceIn(placements);
        return Optional.of(new Significance(
                bound.probability(), expected, atLeastOne.min(bound.upper()), bound.lower(), bound.upper()));
    }
}
