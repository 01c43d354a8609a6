package org.motifex.toolkit.similarity;

import java.util.Arrays;
import org.motifex.api.Probability;

/**
 * The top of the distribution of a sum of column scores. Entry d is the chance of falling d short of the highest sum,
 * and entries beyond a depth that no question reaches are dropped.
 *
 * @param <T> the implementing class
 */
interface ScoreTail<T extends ScoreTail<T>> {
    /** The sum with one more column, which is given by its chances of falling 0, 1, ... short of its highest score. */
    T plus(double[] column, int depth);

    /** In doubles: fast, and right for chances that are well above 1e-308. */
    final class Plain implements ScoreTail<Plain> {
        static final Plain EMPTY = new Plain(new double[] {1});

        private final double[] chances;

        private Plain(double[] chances) {
            this.chances = chances;
        }

        @Override
        public Plain plus(double[] column, int depth) {
            double[] sum = new double[Math.min(depth, chances.length + column.length - 1)];
            for (int step = 0; step < column.length; step++) {
                if (column[step] > 0) {
                    add(sum, step, column[step]);
                }
            }
            return new Plain(sum);
        }

        private void add(double[] sum, int step, double factor) {
            int count = Math.min(chances.length, sum.length - step);
            for (int index = 0; index < count; index++) {
                sum[index + step] += factor * chances[index];
            }
        }

        /** The chance of falling at most 0, 1, ... short. */
        double[] cumulative() {
            double[] sums = chances.clone();
            for (int index = 1; index < sums.length; index++) {
                sums[index] = Math.min(1, sums[index] + sums[index - 1]);
            }
            return sums;
        }
    }

    /** In numbers that cannot underflow. */
    final class Tiny implements ScoreTail<Tiny> {
        static final Tiny EMPTY = new Tiny(new Probability[] {Probability.ONE});

        private final Probability[] chances;

        private Tiny(Probability[] chances) {
            this.chances = chances;
        }

        @Override
        public Tiny plus(double[] column, int depth) {
            Probability[] sum = new Probability[Math.min(depth, chances.length + column.length - 1)];
            Arrays.fill(sum, Probability.ZERO);
            for (int step = 0; step < column.length; step++) {
                int count = column[step] > 0 ? Math.min(chances.length, sum.length - step) : 0;
                for (int index = 0; index < count; index++) {
                    sum[index + step] = sum[index + step].plus(chances[index].times(column[step]));
                }
            }
            return new Tiny(sum);
        }

        /** The chance of falling at most so far short. */
        Probability atMost(int shortfall) {
            return Arrays.stream(chances).limit(Math.max(0, shortfall + 1)).reduce(Probability.ZERO, Probability::plus);
        }
    }
}
