package org.motifex.api.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;

/**
 * Which residues a model needs to be definite letters, so that its tests can be counted in sequence with N or masks. A
 * matrix needs its whole window; a pattern needs its parts, and not the spacers between them.
 *
 * <p>A footprint is read from a start, left to right, like a regular expression. It yields two numbers: the
 * <em>tests</em>, which are the placements where a hit is possible and are never too few, and their <em>weight</em>, in
 * which each counts with the share of its chance that the ambiguous letters leave it. Footprints are immutable values,
 * so motifs with equal ones are counted once.
 */
public final class Footprint {
    /** The empty stretch, which fits everywhere. */
    public static final Footprint EMPTY = gap(0, 0, 1);

    /** The empty stretch before the first residue of a strand. */
    public static final Footprint START = new Footprint(Walk.Edge.START);

    /** The empty stretch after the last. */
    public static final Footprint END = new Footprint(Walk.Edge.END);

    private final Walk tests;
    private final Walk weight;
    private final int step;

    /** What a model must know of the search to give its footprint. */
    public interface Search {
        /** The lowest score of a hit, in thousandths. */
        int minScore();

        /** The chance of a hit at one placement of definite letters. */
        Probability probability();

        /** The ambiguous codes that the sequence may hold: bit i is code i. */
        int ambiguousCodes();

        /** The search for a part of the model, which has a cut-off of its own. */
        Search part(Model model, OptionalInt minScore, OptionalDouble maxPValue);
    }

    private Footprint(Walk both) {
        this(both, both, 1);
    }

    private Footprint(Walk tests, Walk weight, int step) {
        this.tests = tests;
        this.weight = weight;
        this.step = step;
    }

    /** A window whose residues must all be definite. */
    public static Footprint solid(int width) {
        BitSet all = new BitSet();
        all.set(0, width);
        return window(width, all, 1, 0);
    }

    /**
     * A window that may bear some ambiguous letters.
     *
     * @param read the 0-based positions whose letters matter
     * @param shares the share of its chance that a hit keeps if 0, 1, 2... of those are ambiguous; the last holds for
     *     any more
     */
    public static Footprint window(int width, BitSet read, double... shares) {
        double[] possible = new double[shares.length];
        Arrays.setAll(possible, count -> Math.signum(shares[count]));
        return new Footprint(Walk.Window.of(width, read, possible), Walk.Window.of(width, read, shares), 1);
    }

    /** Any letters, with one placement for each length {@code min}, {@code min + step}... A length may be negative. */
    public static Footprint gap(int min, int max, int step) {
        if (step < 1 || max < min) {
            throw new IllegalArgumentException("no gap: " + min + ".." + max + " in steps of " + step);
        }
        return new Footprint(new Walk.Gap(min, (max - min) / step + 1, step));
    }

    /** The placements of all the alternatives. */
    public static Footprint anyOf(List<Footprint> alternatives) {
        return alternatives.size() == 1
                ? alternatives.get(0)
                : new Footprint(
                        new Walk.Choice(
                                alternatives.stream().map(one -> one.tests).toList()),
                        new Walk.Choice(
                                alternatives.stream().map(one -> one.weight).toList()),
                        1);
    }

    /** This, and another from where this ends. */
    public Footprint then(Footprint next) {
        return new Footprint(Walk.Series.of(tests, next.tests), Walk.Series.of(weight, next.weight), 1);
    }

    /** This as a look-ahead: what follows starts where this does. */
    public Footprint ahead() {
        return new Footprint(new Walk.Ahead(tests), new Walk.Ahead(weight), 1);
    }

    /** A look-ahead for no hit at any of these placements, each of which has the given chance of one. */
    public Footprint absent(double chance) {
        return new Footprint(EMPTY.tests, new Walk.Absence(weight, chance), 1);
    }

    /** The same tests with their weight multiplied. */
    public Footprint times(double factor) {
        return factor == 1 ? this : new Footprint(tests, Walk.Series.of(new Walk.Factor(factor), weight), step);
    }

    /** These tests with the weight of another footprint, for a model that knows its own only roughly. */
    public Footprint weighedAs(Footprint likely) {
        return new Footprint(tests, likely.weight, step);
    }

    /** This at the first start of a strand and every {@code distance}-th after it. It holds for no larger footprint. */
    public Footprint every(int distance) {
        return new Footprint(tests, weight, distance);
    }

    /** Whether each test keeps its whole chance, so that an expected count is as exact as in definite letters. */
    public boolean isExact() {
        return tests.equals(weight);
    }

    /** How far from a start a residue can matter, or {@link Model#UNBOUNDED}. */
    public int reach() {
        return step > 1 ? Model.UNBOUNDED : (int) Math.min(Model.UNBOUNDED, Math.max(tests.reach(), weight.reach()));
    }

    /** The tests at the 0-based starts from {@code from} up to but not including {@code to}. */
    public double tests(MaskedStrand strand, long from, long to) {
        return strand.sum(tests, step, from, to);
    }

    /** The weight of those tests. Only its ratio to the weight in definite letters has a meaning. */
    public double weight(MaskedStrand strand, long from, long to) {
        return strand.sum(weight, step, from, to);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Footprint that
                && step == that.step
                && tests.equals(that.tests)
                && weight.equals(that.weight);
    }

    @Override
    public int hashCode() {
        return 31 * weight.hashCode() + step;
    }
}
