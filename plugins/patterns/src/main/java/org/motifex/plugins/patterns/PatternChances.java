package org.motifex.plugins.patterns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.motifex.api.Probability;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** The chance of so low a product at one placement of a pattern, on average over its placements. */
final class PatternChances {
    private final Composite composite;
    private final Cutoff cutoff;
    private final Background background;
    private final PartTargets targets;
    private final Mixing mixing;
    private final double placements;

    PatternChances(Composite composite, Cutoff cutoff, PartTargets targets, Background background) {
        this.composite = composite;
        this.cutoff = cutoff;
        this.background = background;
        this.targets = targets;
        this.mixing = new Mixing(background);
        this.placements = composite.choices().stream()
                .mapToDouble(PatternChances::placements)
                .sum();
    }

    /** The product of the ranges in equation 9. */
    private static double placements(List<Part> choice) {
        return choice.stream().mapToDouble(Part::placements).reduce(1, (one, other) -> one * other);
    }

    /**
     * Equation 10: alternatives add up, each in proportion to its placements. Parts that are tied to an end of the
     * strand have no placements for each residue to go by.
     */
    Probability share(List<Part> choice) {
        return Probability.of(
                placements > 0
                        ? placements(choice) / placements
                        : 1.0 / composite.choices().size());
    }

    /** The share of one of the placements. */
    Probability share(Layout layout) {
        return Probability.of(layout.sites().get(0).part().placements() / placements);
    }

    /** Whether the parts that must match are independent, as the equations take them to be. */
    boolean areIndependent() {
        return composite.choices().stream()
                .allMatch(choice ->
                        new Overlaps(choice).areImpossible() && (background.order() == 0 || choice.size() == 1));
    }

    /** Every placement with its true chances, if those can be had, given the residues on each side of it. */
    Optional<List<JointScores.Placed>> joint(List<Part> forbidden, int margin) {
        return JointScores.of(composite.choices(), forbidden, margin, targets, background, mixing.memory());
    }

    /**
     * The distribution. It leaves the forbidden parts out, since they rule nothing out where their ranges run off a
     * record or into unknown letters. It is called exact only if the product that a hit shows is an exact chance too.
     */
    ScoreDistribution distribution() {
        // A forbidden part that can never match is an error all the same.
        composite.forbidden().forEach(targets::of);
        Optional<List<JointScores.Placed>> joint = areIndependent() ? Optional.empty() : joint(List.of(), 0);
        if (joint.isPresent()) {
            return withAmbiguousHits(mean(joint.get())).distribution(accuracy(false));
        }
        Tail bound = Tail.ZERO;
        boolean coarse = false;
        for (List<Part> choice : composite.choices()) {
            Products products = Products.of(choice, targets);
            coarse |= products.coarse();
            bound = bound.plus(new DependenceBound(choice, targets, mixing)
                    .tail(products, cutoff)
                    .times(share(choice)));
        }
        // Merging close products moves none out of a pattern that takes them all.
        return bound.distribution(accuracy(isPlain() && (!coarse || cutoff.equals(Cutoff.score(0)))));
    }

    /** The mean over the placements. */
    Tail mean(List<JointScores.Placed> joint) {
        return Tail.of(
                joint.stream()
                        .flatMap(placed -> placed.terms().stream()
                                .map(term -> new Products.Term(
                                        term.product(), term.mass().times(share(placed.layout())))))
                        .toList(),
                cutoff);
    }

    /** An ambiguous letter can satisfy two parts that no definite one does, and such a hit must still be found. */
    private Tail withAmbiguousHits(Tail tail) {
        if (parts().noneMatch(part -> rewardsAmbiguity((Columns) Overlaps.unstepped(part)))) {
            return tail;
        }
        Tail reaching = tail;
        for (List<Part> choice : composite.choices()) {
            Probability best = choice.stream()
                    .map(part -> targets.of(part).pValue(Score.LIMIT))
                    .reduce(Probability.ONE, Probability::times);
            reaching = reaching.reaching(Tail.of(List.of(new Products.Term(best, best.times(share(choice)))), cutoff));
        }
        return reaching;
    }

    /** Whether an ambiguous letter ever weighs more than one that it stands for. */
    private static boolean rewardsAmbiguity(Columns columns) {
        Alphabet alphabet = columns.alphabet();
        for (int column = 0; column < columns.width(); column++) {
            for (int code = alphabet.size(); code < alphabet.separator(); code++) {
                for (int letter = 0; letter < alphabet.size(); letter++) {
                    boolean member = alphabet.members(code) == 0 || (alphabet.members(code) >> letter & 1) != 0;
                    if (member && columns.weight(column, code) > columns.weight(column, letter)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean isPlain() {
        return placements > 0
                && composite.forbidden().isEmpty()
                && background.order() == 0
                && areIndependent()
                && parts().allMatch(part -> part.model().reach() == part.model().minLength());
    }

    private Accuracy accuracy(boolean plain) {
        Stream<Accuracy> own =
                parts().map(part -> targets.chances(part).distribution().accuracy());
        return Stream.concat(own, Stream.of(plain ? Accuracy.EXACT : Accuracy.UPPER_BOUND))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private Stream<Part> parts() {
        return composite.required().stream().flatMap(List::stream);
    }
}
