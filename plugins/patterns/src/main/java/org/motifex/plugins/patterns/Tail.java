package org.motifex.plugins.patterns;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.motifex.api.Probability;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;

/** The chance of each score of a pattern or a higher one, or a bound on it. */
final class Tail {
    static final Tail ZERO = new Tail(new TreeMap<>());

    private final NavigableMap<Integer, Probability> masses;

    private Tail(NavigableMap<Integer, Probability> masses) {
        this.masses = masses;
    }

    /** The scores of some products. A p-value can cut through a score, and what it leaves out is listed just below. */
    static Tail of(List<Products.Term> terms, Cutoff cutoff) {
        int lowest = lowestScore(cutoff);
        NavigableMap<Integer, Probability> masses = new TreeMap<>();
        for (Products.Term term : terms) {
            int score = Target.score(term.product());
            masses.merge(
                    cutoff.admits(score, term.product()) ? score : Math.min(score, lowest - 1),
                    term.mass(),
                    Probability::plus);
        }
        return new Tail(masses);
    }

    private static int lowestScore(Cutoff cutoff) {
        return Math.max(
                cutoff.minScore().orElse(0),
                Target.score(Probability.of(cutoff.maxPValue().orElse(1))));
    }

    /** The amount by which one chance exceeds another, if it does. */
    static Probability rise(Probability from, Probability to) {
        return to.compareTo(from) <= 0 ? Probability.ZERO : to.times(Math.max(0, -Math.expm1(from.log() - to.log())));
    }

    Tail times(Probability factor) {
        NavigableMap<Integer, Probability> scaled = new TreeMap<>(masses);
        scaled.replaceAll((score, mass) -> mass.times(factor));
        return new Tail(scaled);
    }

    Tail plus(Tail other) {
        NavigableMap<Integer, Probability> sums = new TreeMap<>(masses);
        other.masses.forEach((score, mass) -> sums.merge(score, mass, Probability::plus));
        return new Tail(sums);
    }

    /** The lower of two bounds at each score. */
    Tail min(Tail other) {
        NavigableMap<Integer, Probability> lower = new TreeMap<>();
        Probability own = Probability.ZERO;
        Probability others = Probability.ZERO;
        for (int score : plus(other).masses.descendingKeySet()) {
            Probability above = own.min(others);
            own = own.plus(masses.getOrDefault(score, Probability.ZERO));
            others = others.plus(other.masses.getOrDefault(score, Probability.ZERO));
            lower.put(score, rise(above, own.min(others)));
        }
        lower.values().removeIf(Probability::isZero);
        return new Tail(lower);
    }

    /** This bound, but never above a chance that holds for all scores together. */
    Tail atMost(Probability chance) {
        return masses.isEmpty() ? this : min(new Tail(new TreeMap<>(Map.of(masses.lastKey(), chance))));
    }

    /** This tail, and another's highest score if that is higher than any here. */
    Tail reaching(Tail other) {
        Map.Entry<Integer, Probability> best = other.masses.lastEntry();
        return masses.ceilingKey(best.getKey()) == null
                ? plus(new Tail(new TreeMap<>(Map.of(best.getKey(), best.getValue()))))
                : this;
    }

    /** The chance of a hit under the cut-off that this was made with. */
    Probability passing(Cutoff cutoff) {
        return masses.tailMap(lowestScore(cutoff)).values().stream().reduce(Probability.ZERO, Probability::plus);
    }

    ScoreDistribution distribution(Accuracy accuracy) {
        int[] scores = masses.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new ScoreDistribution(scores, List.copyOf(masses.values())::get, accuracy);
    }
}
