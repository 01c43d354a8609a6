package org.motifex.plugins.patterns;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/** How likely a pattern's hits are by Staden's equations 8 to 11, which take parts and placements as independent. */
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
        Composite composite = (Composite) model;
        PartTargets targets = new PartTargets(context);
        double all = composite.choices().stream()
                .mapToDouble(PatternProduct::placements)
                .sum();
        Probability absent = absence(composite, targets);
        int lowest = Math.max(
                cutoff.minScore().orElse(0),
                Target.score(Probability.of(cutoff.maxPValue().orElse(1))));
        boolean exact = all > 0
                && composite.forbidden().isEmpty()
                && context.background().order() == 0;
        NavigableMap<Integer, Probability> masses = new TreeMap<>();
        for (List<Part> choice : composite.choices()) {
            // Equation 10: alternatives add up, each in proportion to its placements.
            // Parts that are tied to an end of the strand have no placements for each residue to go by.
            double share = all > 0
                    ? placements(choice) / all
                    : 1.0 / composite.choices().size();
            Products products = Products.certain(absent.times(share));
            for (Part part : choice) {
                products = products.times(targets.of(part));
                exact &= targets.of(part).distribution().accuracy() == Accuracy.EXACT;
            }
            // Merging close products moves none out of a pattern that takes them all.
            exact &= Overlaps.areImpossible(choice) && (!products.coarse() || cutoff.equals(Cutoff.score(0)));
            for (Products.Term term : products.terms()) {
                int score = Target.score(term.product());
                // A p-value can cut through a score. What it leaves out is listed just below.
                masses.merge(
                        cutoff.admits(score, term.product()) ? score : Math.min(score, lowest - 1),
                        term.mass(),
                        Probability::plus);
            }
        }
        List<Probability> rising = List.copyOf(masses.values());
        int[] scores = masses.keySet().stream().mapToInt(Integer::intValue).toArray();
        return Optional.of(new ScoreDistribution(scores, rising::get, exact ? Accuracy.EXACT : Accuracy.ESTIMATE));
    }

    @Override
    public Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        return Optional.of(Significance.assumingIndependence(target, trial, context.background()));
    }

    /** The product of the ranges in equation 9. */
    private static double placements(List<Part> choice) {
        return choice.stream().mapToDouble(Part::placements).reduce(1, (one, other) -> one * other);
    }

    /** Equation 11, (1 - P)^R, over all the forbidden parts. */
    private static Probability absence(Composite composite, PartTargets targets) {
        return Probability.exp(composite.forbidden().stream()
                .mapToDouble(part -> part.placements()
                        * Math.log1p(-targets.of(part).probability().doubleValue()))
                .sum());
    }
}
