package org.motifex.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One of the two counts of a {@link Footprint}, as a linear operator. Given how many ways there are to go on from each
 * position of a stretch, it gives how many there are with itself put in front, in time linear in the stretch's length.
 */
sealed interface Walk {

    /**
     * Applies the operator. Both arrays and the result have an entry for each position and one for the stretch's end.
     *
     * @param ambiguous the number of ambiguous letters before each position
     * @param rest the ways to go on, which are left as they are
     */
    double[] before(int[] ambiguous, double[] rest);

    /** How far from its start it reads or moves. */
    long reach();

    /** The ways from each position, with nothing to follow. */
    default double[] alone(int[] ambiguous) {
        double[] ones = new double[ambiguous.length];
        Arrays.fill(ones, 1);
        return before(ambiguous, ones);
    }

    /** A window with the edges of the stretches that it reads, and a share for each count of ambiguous letters. */
    record Window(int width, List<Integer> edges, List<Double> shares) implements Walk {
        private static final List<Double> ALL_OR_NOTHING = List.of(1.0, 0.0);

        static Window of(int width, BitSet read, double[] shares) {
            List<Integer> edges = new ArrayList<>();
            for (int from = read.nextSetBit(0); from >= 0; from = read.nextSetBit(read.nextClearBit(from))) {
                edges.addAll(List.of(from, read.nextClearBit(from)));
            }
            int count = shares.length;
            while (count > 1 && shares[count - 1] == shares[count - 2]) {
                count--;
            }
            return new Window(
                    width, edges, Arrays.stream(shares, 0, count).boxed().toList());
        }

        boolean isSolid() {
            return edges.equals(List.of(0, width)) && shares.equals(ALL_OR_NOTHING);
        }

        @Override
        public double[] before(int[] ambiguous, double[] rest) {
            int[] counts = new int[Math.max(0, rest.length - width)];
            for (int edge = 0; edge < edges.size(); edge += 2) {
                int from = edges.get(edge);
                int to = edges.get(edge + 1);
                for (int start = 0; start < counts.length; start++) {
                    counts[start] += ambiguous[start + to] - ambiguous[start + from];
                }
            }
            double[] share = new double[shares.size()];
            Arrays.setAll(share, shares::get);
            double[] ways = new double[rest.length];
            for (int start = 0; start < counts.length; start++) {
                ways[start] = share[Math.min(counts[start], share.length - 1)] * rest[start + width];
            }
            return ways;
        }

        @Override
        public long reach() {
            return width;
        }
    }

    /** A move by one of {@code count} distances. */
    record Gap(int min, int count, int step) implements Walk {
        @Override
        public double[] before(int[] ambiguous, double[] rest) {
            double[] tails = rest.clone();
            for (long at = rest.length - 1L - step; at >= 0; at--) {
                tails[(int) at] += tails[(int) at + step];
            }
            double[] ways = new double[rest.length];
            for (int start = 0; start < ways.length; start++) {
                long first = (long) start + min;
                ways[start] = Math.max(0, tail(tails, first) - tail(tails, first + (long) count * step));
            }
            return ways;
        }

        private double tail(double[] tails, long from) {
            long inside = from < 0 ? Math.floorMod(from, step) : from;
            return inside < tails.length ? tails[(int) inside] : 0;
        }

        @Override
        public long reach() {
            return Math.max(Math.abs((long) min), Math.abs(min + (count - 1L) * step));
        }
    }

    /** One after another. */
    record Series(List<Walk> items) implements Walk {
        static Walk of(Walk first, Walk second) {
            List<Walk> items = new ArrayList<>();
            for (Walk walk : List.of(first, second)) {
                if (walk instanceof Series series) {
                    items.addAll(series.items);
                } else if (!(walk instanceof Gap && walk.reach() == 0)) {
                    items.add(walk);
                }
            }
            return items.size() == 1 ? items.get(0) : new Series(items);
        }

        @Override
        public double[] before(int[] ambiguous, double[] rest) {
            double[] ways = rest;
            for (int item = items.size() - 1; item >= 0; item--) {
                ways = items.get(item).before(ambiguous, ways);
            }
            return ways;
        }

        @Override
        public long reach() {
            long reach = 0;
            for (Walk item : items) {
                reach += item.reach();
            }
            return reach;
        }
    }

    /** The sum of alternatives. */
    record Choice(List<Walk> options) implements Walk {
        @Override
        public double[] before(int[] ambiguous, double[] rest) {
            double[] sum = new double[rest.length];
            for (Walk option : options) {
                double[] ways = option.before(ambiguous, rest);
                Arrays.setAll(sum, start -> sum[start] + ways[start]);
            }
            return sum;
        }

        @Override
        public long reach() {
            return options.stream().mapToLong(Walk::reach).max().orElse(0);
        }
    }

    /** A branch, which multiplies the ways from its start. */
    record Ahead(Walk branch) implements Walk {
        @Override
        public double[] before(int[] ambiguous, double[] rest) {
            double[] ways = branch.alone(ambiguous);
            Arrays.setAll(ways, start -> ways[start] * rest[start]);
            return ways;
        }

        @Override
        public long reach() {
            return branch.reach();
        }
    }

    /** The chance that none of a branch's placements is a hit: (1 - P)^R, as in Staden's equation 11. */
    record Absence(Walk branch, double chance) implements Walk {
        @Override
        public double[] before(int[] ambiguous, double[] rest) {
            double[] ways = branch.alone(ambiguous);
            Arrays.setAll(ways, start -> Math.pow(1 - chance, ways[start]) * rest[start]);
            return ways;
        }

        @Override
        public long reach() {
            return branch.reach();
        }
    }

    /** A constant multiplier. */
    record Factor(double factor) implements Walk {
        @Override
        public double[] before(int[] ambiguous, double[] rest) {
            double[] ways = new double[rest.length];
            Arrays.setAll(ways, start -> rest[start] * factor);
            return ways;
        }

        @Override
        public long reach() {
            return 0;
        }
    }

    /** An end of the strand. */
    enum Edge implements Walk {
        /** Before the first residue. */
        START,
        /** After the last. */
        END;

        @Override
        public double[] before(int[] ambiguous, double[] rest) {
            double[] ways = new double[rest.length];
            int edge = this == START ? 0 : rest.length - 1;
            ways[edge] = rest[edge];
            return ways;
        }

        @Override
        public long reach() {
            return 0;
        }
    }
}
