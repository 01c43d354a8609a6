package org.motifex.plugins.patterns;

import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.pattern.Part;
import org.motifex.api.pattern.Range;

/**
 * Bounds the chance of a low product for parts of any model, from their own distributions and how near they can come.
 * It is the product's distribution itself for parts that never overlap and letters that are independent.
 */
record DependenceBound(List<Part> choice, PartTargets targets, Mixing mixing) {

    /** The bound, given the products that independent parts would have. */
    Tail tail(Products independent, Cutoff cutoff) {
        Overlaps overlaps = new Overlaps(choice);
        Probability chain = Probability.exp(logChainFactor(overlaps));
        Tail apart = Tail.of(independent.terms(), cutoff).times(chain);
        if (overlaps.areImpossible()) {
            return chain.equals(Probability.ONE) ? apart : apart.atMost(Probability.ONE);
        }
        List<List<Integer>> groups = overlaps.groups();
        Products grouped = groups.stream()
                .map(group -> anyDependence(group, groups.size() == 1 ? independent : products(group)))
                .reduce(Products.CERTAIN, Products::times);
        Tail together = Tail.of(grouped.terms(), cutoff)
                .times(Probability.exp((groups.size() - 1) * Math.log(mixing.factor(0))));
        if (choice.stream().allMatch(part -> Overlaps.slack(part) == 0)) {
            together = together.min(
                    apart.times(Probability.exp(overlaps.sharedResidues() * Math.log(mixing.sharedLetter()))));
        }
        return together.min(apart.plus(together.times(Probability.of(overlaps.share()))))
                .atMost(Probability.ONE);
    }

    private Products products(List<Integer> group) {
        return Products.of(group.stream().map(choice::get).toList(), targets);
    }

    /** Each gap gives a factor. If each part follows the one before, the gaps vary freely and their means will do. */
    private double logChainFactor(Overlaps overlaps) {
        double sum = 0;
        for (int slot = 1; slot < choice.size(); slot++) {
            Part earlier = choice.get(slot - 1);
            Part part = choice.get(slot);
            Range range = part.range().orElseThrow();
            long least = range.origin(0, earlier.model().minLength()) + range.min() - Overlaps.longest(earlier);
            if (range.from() != slot - 1 || least < 0) {
                return (choice.size() - 1) * Math.log(mixing.factor(overlaps.leastGap()));
            }
            sum += Math.log(IntStream.range(0, part.starts())
                    .mapToDouble(index -> mixing.factor(least + (long) index * part.step()))
                    .average()
                    .orElseThrow());
        }
        return sum;
    }

    /**
     * However k parts depend on each other, all match no more often than the rarest. And a product of t or less needs
     * one p-value of at most the k-th root of t, which each part has with at most that chance, times its excess.
     */
    private Products anyDependence(List<Integer> group, Products products) {
        int count = group.size();
        if (count == 1) {
            return products;
        }
        Probability rarest = group.stream()
                .map(slot ->
                        targets.chances(choice.get(slot)).probability().times(Probability.exp(logPlaces(slot, group))))
                .reduce(Probability.ONE, Probability::min);
        double places =
                group.stream().mapToDouble(slot -> logPlaces(slot, group)).sum();
        double excess = group.stream()
                .mapToDouble(slot -> targets.excess(choice.get(slot)))
                .sum();
        return products.withTail(
                count,
                product -> Probability.exp((product.log() + places) / count)
                        .times(excess)
                        .min(rarest));
    }

    /** A spacer from a match of variable length gives a part a try for each length, at one placement. */
    private double logPlaces(int slot, List<Integer> group) {
        return choice.get(slot)
                .range()
                .map(range -> logPlaces(range.from(), group)
                        + (group.contains(range.from())
                                ? Math.log1p((double) range.origin(0, Overlaps.slack(choice.get(range.from()))))
                                : 0))
                .orElse(0.0);
    }
}
