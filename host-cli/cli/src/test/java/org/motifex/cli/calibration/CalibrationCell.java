package org.motifex.cli.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the product said of one motif in null sequence, under one condition or several pooled, and the verdict on it.
 *
 * @param scan the count in the summary of {@code scan}
 * @param stats the count in the table of {@code stats}
 * @param records the records whose best hit was significant
 * @param runs the runs that had a q-value under the level
 */
record CalibrationCell(Count scan, Count stats, Share records, Share runs) {
    static final double LEVEL = 0.05;

    /** The chance that one check fails a right figure. The full cross makes some 5,000, so 1 seed in 200 may fail. */
    private static final double FALSE_ALARM = 1e-6;

    /** The number of standard errors that a normal variable strays, either way, with that chance. */
    private static final double STANDARD_ERRORS = 4.9;

    CalibrationCell plus(CalibrationCell other) {
        return new CalibrationCell(
                scan.plus(other.scan), stats.plus(other.stats), records.plus(other.records), runs.plus(other.runs));
    }

    /** One sentence for each criterion that fails. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        if (!scan.agrees()) {
            faults.add("scan has " + scan);
        }
        if (!stats.agrees()) {
            faults.add("stats has " + stats);
        }
        if (records.exceedsLevel()) {
            faults.add(records + " records are significant");
        }
        if (runs.exceedsLevel()) {
            faults.add(runs + " runs have a discovery");
        }
        return faults;
    }

    /**
     * Hits found and expected.
     *
     * @param variance that of the observed count, as estimated from the differences between records
     * @param bound whether the expected count is marked as an upper bound
     * @param simulated the residues searched for each one that the expected count was simulated from; 0 if it was not
     */
    record Count(long observed, double expected, double variance, boolean bound, double simulated) {
        Count plus(Count other) {
            return new Count(
                    observed + other.observed,
                    expected + other.expected,
                    variance + other.variance,
                    bound || other.bound,
                    simulated + other.simulated);
        }

        /** Hits come in clumps, so this is a quasi-Poisson test: the deviance is divided by the dispersion. */
        boolean agrees() {
            if (bound && observed <= expected) {
                return true;
            }
            double deviance = 2 * (expected - observed + (observed == 0 ? 0 : observed * Math.log(ratio())));
            return deviance / dispersion() <= STANDARD_ERRORS * STANDARD_ERRORS;
        }

        double ratio() {
            return observed / expected;
        }

        /** The relative error of the expected count that fails half of the time. */
        double detectableError() {
            return STANDARD_ERRORS * Math.sqrt(dispersion() / expected);
        }

        /** A simulated figure has a sampling error of its own, which pooling does not shrink: its seed is fixed. */
        private double dispersion() {
            return Math.max(1, variance / Math.max(1, observed)) * (1 + simulated);
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%d found, %s%.1f expected", observed, bound ? "at most " : "", expected);
        }
    }

    /** How many of some independent trials were called significant. */
    record Share(int called, int trials) {
        Share plus(Share other) {
            return new Share(called + other.called, trials + other.trials);
        }

        double value() {
            return (double) called / trials;
        }

        /** The exact binomial test of a chance of at most {@link CalibrationCell#LEVEL}. */
        boolean exceedsLevel() {
            double tail = 0;
            double logTerm = trials * Math.log(LEVEL);
            for (int k = trials; k >= called; k--) {
                tail += Math.exp(logTerm);
                logTerm += Math.log(k * (1 - LEVEL) / ((trials - k + 1) * LEVEL));
            }
            return tail < FALSE_ALARM;
        }

        @Override
        public String toString() {
            return called + " of " + trials;
        }
    }
}
