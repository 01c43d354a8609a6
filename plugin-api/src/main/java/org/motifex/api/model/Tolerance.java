package org.motifex.api.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How well a sum of weights bears ambiguous letters: the share of its chance that a hit keeps when k positions hold
 * one, averaged over the choices of positions. Letters are taken as equally likely, since the ratio hardly depends on
 * them.
 */
final class Tolerance {
    private static final int LEVELS = 512;
    private static final int MOST_COUNTED = 64;

    /** The weights that definite letters give a position, and the best that an ambiguous one does. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Position(int[] definite, int ambiguous) {
        int best() {
            return Math.max(ambiguous, Arrays.stream(definite).max().orElseThrow());
        }

        boolean matters() {
            return Arrays.stream(definite).anyMatch(weight -> weight != ambiguous);
        }

        /** How far a weight falls short of the best. A forbidden one falls further than any cut-off allows. */
        long deficit(int weight) {
            return weight == Columns.FORBIDDEN ? Long.MAX_VALUE : (long) best() - weight;
        }
    }

    private Tolerance() {}

    /** The best weight among a set of codes, in which bit i is code i. */
    static int best(int codes, IntUnaryOperator weight) {
        return IntStream.range(0, Integer.SIZE)
                .filter(code -> (codes >>> code & 1) != 0)
                .map(weight)
                .max()
                .orElse(Columns.FORBIDDEN);
    }

    /** The footprint of a window that is a hit if its positions' weights add up to the score. */
    static Footprint of(List<Position> positions, int minScore) {
        BitSet read = new BitSet();
        for (int index = 0; index < positions.size(); index++) {
            read.set(index, positions.get(index).matters());
        }
        long budget = positions.stream().mapToLong(Position::best).sum() - minScore;
        List<Position> mattering = read.stream().mapToObj(positions::get).toList();
        boolean strict = mattering.stream().allMatch(position -> position.deficit(position.ambiguous()) > budget);
        return Footprint.window(positions.size(), read, strict ? new double[] {1, 0} : shares(mattering, budget));
    }

    private static double[] shares(List<Position> positions, long budget) {
        // Deficits are rounded down to whole units, so a window that can be a hit never loses its whole share.
        long unit = Math.max(commonDivisor(positions, budget), budget / LEVELS + 1);
        double[][] chances = new double[Math.min(positions.size(), MOST_COUNTED) + 1][(int) (budget / unit) + 1];
        chances[0][0] = 1;
        for (int seen = 0; seen < positions.size(); seen++) {
            chances = extended(chances, positions.get(seen), seen + 1, unit);
        }
        double clean = Arrays.stream(chances[0]).sum();
        // Rounding to a float lets motifs that differ only in the order of their positions share one footprint.
        return Arrays.stream(chances)
                .mapToDouble(levels -> Arrays.stream(levels).sum())
                .map(chance -> chance == 0 ? 0 : clamped((float) (chance / clean)))
                .toArray();
    }

    private static float clamped(float share) {
        return Math.max(Float.MIN_NORMAL, Math.min(Float.MAX_VALUE, share));
    }

    /** The chance of each deficit, given k ambiguous letters, with one more position. It is scaled not to underflow. */
    private static double[][] extended(double[][] chances, Position position, int count, long unit) {
        double[][] next = new double[chances.length][chances[0].length];
        double scale = 1 / Math.max(Double.MIN_NORMAL, Arrays.stream(chances[0]).sum());
        for (int k = 0; k < chances.length && k <= count; k++) {
            double here = (double) k / count;
            for (int weight : position.definite()) {
                add(
                        chances[k],
                        position.deficit(weight) / unit,
                        scale * (1 - here) / position.definite().length,
                        next[k]);
            }
            if (k > 0) {
                add(chances[k - 1], position.deficit(position.ambiguous()) / unit, scale * here, next[k]);
            }
        }
        return next;
    }

    private static void add(double[] from, long shift, double factor, double[] to) {
        for (int level = 0; level < to.length - shift; level++) {
            to[level + (int) shift] = Math.min(Float.MAX_VALUE, to[level + (int) shift] + from[level] * factor);
        }
    }

    private static long commonDivisor(List<Position> positions, long budget) {
        return positions.stream()
                .flatMapToLong(position -> IntStream.concat(
                                Arrays.stream(position.definite()), IntStream.of(position.ambiguous()))
                        .mapToLong(position::deficit))
                .filter(deficit -> deficit <= budget)
                .distinct()
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
    }
}
