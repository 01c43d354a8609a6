package org.motifex.plugins.automaton;

import org.motifex.api.Probability;

/** The chance that at least so many of some independent trials succeed. */
final class Binomial {
    private static final double NEGLIGIBLE = 1e-17;

    private final double trials;
    private final int least;
    private final double logWays;

    Binomial(double trials, int least) {
        this.trials = trials;
        this.least = least;
        double sum = 0;
        for (int chosen = 0; chosen < least && least <= trials; chosen++) {
            sum += Math.log((trials - chosen) / (chosen + 1));
        }
        logWays = sum;
    }

    /** The terms are summed away from the mean, so they fall, and a small tail keeps its digits. */
    Probability tail(Probability each) {
        double chance = each.doubleValue();
        if (least > trials || each.isZero()) {
            return Probability.ZERO;
        }
        if (chance >= 1) {
            return Probability.ONE;
        }
        Probability exactly = Probability.exp(logWays + least * each.log() + (trials - least) * Math.log1p(-chance));
        double odds = chance / (1 - chance);
        double term = 1;
        double sum = 0;
        if (least > trials * chance) {
            for (double count = least; term > sum * NEGLIGIBLE; count++) {
                sum += term;
                term *= odds * (trials - count) / (count + 1);
            }
            return exactly.times(sum).min(Probability.ONE);
        }
        for (int count = least; count > 0 && term > sum * NEGLIGIBLE; count--) {
            term *= count / (odds * (trials - count + 1));
            sum += term;
        }
        return Probability.of(Math.max(0, 1 - exactly.times(sum).doubleValue()));
    }
}
