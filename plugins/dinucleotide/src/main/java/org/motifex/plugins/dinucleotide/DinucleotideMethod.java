package org.motifex.plugins.dinucleotide;

import java.util.Optional;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/** Exact p-values of {@link Dinucleotides}, under independent letters and Markov chains. */
public final class DinucleotideMethod implements SignificanceMethod {

    @Override
    public String name() {
        return "dinucleotide";
    }

    @Override
    public String description() {
        return "exact score distributions of dinucleotide matrices";
    }

    @Override
    public boolean takes(Model model, Background background) {
        return model instanceof Dinucleotides && model.alphabet().sharesCodesWith(background.alphabet());
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public boolean assumesIndependentWindows() {
        return true;
    }

    /** Time is proportional to width x contexts x the range of the scores admitted, up to a work limit. */
    @Override
    public Optional<ScoreDistribution> distribution(Model model, Cutoff cutoff, SearchContext context) {
        return new UpperTail((Dinucleotides) model, context.background(), UpperTail.MAX_CELLS).admittedBy(cutoff);
    }

    /** Leaves sampled distributions to simulation, which can say how far off its answer may be. */
    @Override
    public Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        return trial.isShuffled() || target.distribution().isSampled()
                ? Optional.empty()
                : Optional.of(Significance.assumingIndependence(target, trial, context.background()));
    }
}
