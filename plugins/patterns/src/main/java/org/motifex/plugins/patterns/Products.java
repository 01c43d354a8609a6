package org.motifex.plugins.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.Probability;
import org.motifex.api.pattern.Part;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;

/**
 * The distribution of the product of independent parts' p-values (equation 8), over the outcomes in which all match.
 *
 * @param coarse whether products that differ, by under a quarter of a percent, were merged to keep the terms few.
 *     They count as the lowest of them, so no tail comes out too low.
 */
record Products(List<Term> terms, boolean coarse) {
    /** The product of no parts. */
    static final Products CERTAIN = new Products(List.of(new Term(Probability.ONE, Probability.ONE)), false);

    private static final int MOST_EXACT = 1 << 17;
    private static final double EXACT_BINS = 1e11;
    private static final double COARSE_BINS = 1e3;

    /** A combined probability, and the chance of getting just that one. */
    record Term(Probability product, Probability mass) {}

    /** The p-values of one part's matches. */
    static Products of(Part part, PartTargets targets) {
        Target target = targets.of(part);
        ScoreDistribution distribution = targets.chances(part).distribution();
        int minScore = target.minScore().orElseThrow();
        return new Products(
                IntStream.range(distribution.indexOf(minScore), distribution.size())
                        .filter(index -> !distribution.mass(index).isZero())
                        .mapToObj(index -> new Term(target.pValue(distribution.score(index)), distribution.mass(index)))
                        .toList(),
                false);
    }

    /** The products of some parts, as if they were independent. */
    static Products of(List<Part> parts, PartTargets targets) {
        return parts.stream().map(part -> of(part, targets)).reduce(CERTAIN, Products::times);
    }

    /** The products with independent others. Takes time in proportion to the two numbers of terms multiplied. */
    Products times(Products other) {
        if ((long) terms.size() * other.terms.size() <= MOST_EXACT) {
            return new Products(merged(pairs(terms, other.terms), EXACT_BINS), coarse || other.coarse);
        }
        return new Products(
                coarsePairs(merged(terms.stream(), COARSE_BINS), merged(other.terms.stream(), COARSE_BINS)), true);
    }

    /** What merging all pairs gives, without making each: there are millions for two matrices. */
    private static List<Term> coarsePairs(List<Term> some, List<Term> others) {
        double[] own = steps(some);
        double[] theirs = steps(others);
        double most = Arrays.stream(own).max().orElseThrow()
                + Arrays.stream(theirs).max().orElseThrow();
        double[] deepest = new double[(int) most + 1];
        Probability[] masses = new Probability[deepest.length];
        Arrays.fill(masses, Probability.ZERO);
        for (int one = 0; one < own.length; one++) {
            Probability mass = some.get(one).mass();
            for (int other = 0; other < theirs.length; other++) {
                double steps = own[one] + theirs[other];
                int bin = (int) steps;
                deepest[bin] = Math.max(deepest[bin], steps);
                masses[bin] = masses[bin].plus(mass.times(others.get(other).mass()));
            }
        }
        return IntStream.range(0, masses.length)
                .filter(bin -> !masses[bin].isZero())
                .mapToObj(bin -> new Term(Probability.exp(-deepest[bin] / COARSE_BINS * Math.log(10)), masses[bin]))
                .toList();
    }

    /** How many coarse bins each product lies below 1. */
    private static double[] steps(List<Term> terms) {
        return terms.stream()
                .mapToDouble(term -> Math.max(0, -term.product().log10() * COARSE_BINS))
                .toArray();
    }

    /** The same products, with a bound on the chance of each one or less, given the number of parts in them. */
    Products withTail(int parts, UnaryOperator<Probability> tail) {
        // Each part is merged up to three times, and a term stands for all that went into it.
        double merging = coarse ? Math.pow(10, 3 * parts / COARSE_BINS) : 1;
        List<Term> bounded = new ArrayList<>();
        Probability below = Probability.ZERO;
        for (Term term :
                terms.stream().sorted(Comparator.comparing(Term::product)).toList()) {
            Probability upTo = tail.apply(term.product().times(merging));
            bounded.add(new Term(term.product(), Tail.rise(below, upTo)));
            below = upTo;
        }
        return new Products(bounded, coarse);
    }

    private static Stream<Term> pairs(List<Term> some, List<Term> others) {
        return some.stream()
                .flatMap(one -> others.stream()
                        .map(other -> new Term(
                                one.product().times(other.product()), one.mass().times(other.mass()))));
    }

    /** One term for each bin, with the lowest product in it. There are so many bins to a factor of ten. */
    private static List<Term> merged(Stream<Term> terms, double bins) {
        Map<Long, Term> merged = new HashMap<>();
        terms.forEach(term -> merged.merge(
                Math.round(term.product().log10() * bins),
                term,
                (one, other) ->
                        new Term(one.product().min(other.product()), one.mass().plus(other.mass()))));
        return List.copyOf(merged.values());
    }
}
