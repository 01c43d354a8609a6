package org.motifex.plugins.consensus;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.motifex.api.search.SearchContext;

/**
 * The distribution of {@link Counts#logRatio} for a fixed choice of random words: a saddle-point tail from the exact
 * cumulants of a column. It is tabulated once, and then costs a hundred operations for any width and number of sites.
 */
final class RatioTail {
    /** The most sites with exact cumulants. */
    private static final int EXACT_SITES = 100;

    /** The step of the coarsest lattice that the ratio lies on, which is that of two sites. */
    private static final double LATTICE = 2 * Math.log(2);

    private final boolean symmetric;
    private final int span;
    private final double[] frequencies;
    private final double[] middleFrequencies;
    private final double[] tilts;
    private final List<double[]> columns;
    private final List<double[]> middles;

    RatioTail(Symbols symbols, boolean symmetric, long mostSites, SearchContext threads) {
        this.symmetric = symmetric;
        span = symbols.spelling().span();
        frequencies = symbols.frequencies();
        // A symmetric matrix is half as many free columns of twice as many letters. Its middle column, if it has one,
        // only tells A or T from C or G.
        middleFrequencies =
                symmetric ? symbols.pairs().mapToDouble(symbols::pairFrequency).toArray() : frequencies;
        tilts = DoubleStream.iterate(0, tilt -> tilt < 30, tilt -> tilt < 1.5 ? tilt + 0.025 : tilt * 1.15)
                .toArray();
        int sites = (int) Math.min(EXACT_SITES, mostSites);
        columns = threads.inParallel(tilts.length, i -> Cumulants.at(tilts[i], frequencies, letters(sites)));
        middles = symmetric
                ? Arrays.stream(tilts)
                        .mapToObj(tilt -> Cumulants.at(tilt, middleFrequencies, sites))
                        .toList()
                : columns;
    }

    /**
     * The logarithm of the chance of this ratio or more. Columns of overlapping tuples depend on each other, but fall
     * into as many sets of independent ones as a tuple has residues. By Hoelder's inequality, the exponent of
     * Chernoff's bound then holds if it is divided by that number.
     */
    double log(int width, int sites, double ratio) {
        return logIfIndependent(width, sites, ratio) / span;
    }

    private double logIfIndependent(int width, int sites, double ratio) {
        if (sites <= EXACT_SITES) {
            return exactSaddlePoint(width, sites, ratio);
        }
        // The error of the chi-square limit depends on the information content but hardly on the number of sites, so
        // it is measured at the last exact number and taken off.
        double scaled = ratio * EXACT_SITES / sites;
        double error = limitSaddlePoint(width, scaled) - exactSaddlePoint(width, EXACT_SITES, scaled);
        return Math.min(0, limitSaddlePoint(width, ratio) - error);
    }

    /** The mean ratio, which is the bias of a small sample (Schneider et al. 1986), in O(alphabet x sites). */
    double mean(int width, int sites) {
        return freeColumns(width) * columnMean(frequencies, letters(sites))
                + middleColumns(width) * columnMean(middleFrequencies, sites);
    }

    private static double columnMean(double[] frequencies, int letters) {
        if (frequencies.length == 1) {
            return 0;
        }
        double mean = 0;
        for (double frequency : frequencies) {
            double logBinomial = letters * Math.log1p(-frequency);
            for (int count = 1; count <= letters; count++) {
                logBinomial += Math.log((letters - count + 1) * frequency / (count * (1 - frequency)));
                mean += Math.exp(logBinomial) * count * Math.log(count / (letters * frequency));
            }
        }
        return mean;
    }

    private double exactSaddlePoint(int width, int sites, double ratio) {
        IntToDoubleFunction exponent = i -> freeColumns(width) * columns.get(i)[letters(sites)]
                + middleColumns(width) * middles.get(i)[sites]
                - tilts[i] * ratio;
        int best = 0;
        while (best + 1 < tilts.length && exponent.applyAsDouble(best + 1) < exponent.applyAsDouble(best)) {
            best++;
        }
        double least = exponent.applyAsDouble(best);
        if (best == 0 || best == tilts.length - 1) {
            return Math.min(0, least);
        }
        double rise = (exponent.applyAsDouble(best + 1) - least) / (tilts[best + 1] - tilts[best]);
        double fall = (exponent.applyAsDouble(best - 1) - least) / (tilts[best] - tilts[best - 1]);
        return saddlePoint(least, tilts[best], 2 * (rise + fall) / (tilts[best + 1] - tilts[best - 1]));
    }

    /** With many sites, twice the ratio is chi-square. */
    private double limitSaddlePoint(int width, double ratio) {
        double shape =
                (freeColumns(width) * (frequencies.length - 1) + middleColumns(width) * (middleFrequencies.length - 1))
                        / 2.0;
        return ratio <= shape
                ? 0
                : saddlePoint(
                        shape - ratio + shape * Math.log(ratio / shape), 1 - shape / ratio, ratio * ratio / shape);
    }

    /** Chernoff's bound, sharpened by the factor of Bahadur and Rao. Their factor for a lattice is the cautious one. */
    private static double saddlePoint(double exponent, double tilt, double variance) {
        double factor = LATTICE / (-Math.expm1(-tilt * LATTICE) * Math.sqrt(2 * Math.PI * variance));
        return exponent + Math.min(0, Math.log(factor));
    }

    private int letters(int sites) {
        return symmetric ? 2 * sites : sites;
    }

    private int freeColumns(int width) {
        return symmetric ? width / 2 : width;
    }

    private int middleColumns(int width) {
        return symmetric ? width % 2 : 0;
    }
}
