package org.motifex.plugins.differential;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.Widths;

/** A matrix of counts on its way to being a motif. */
final class Draft {
    private static final double BIT = StrictMath.log(2);

    /** A seed is weighed as if so many sites were exactly that word. */
    private static final int SEED_SITES = 20;

    /** The columns on each side by which a matrix may grow in one step. */
    private static final int FLANK = 12;

    /** The bits beyond its sampling noise that a flanking column needs to be kept while the search goes on. */
    private static final double LEAST_BITS = 0.06;

    /** The same for the matrix that is reported. */
    private static final double LEAST_REPORTED_BITS = 0.25;

    /** The share of the chance sites that is taken from the counts. More would add too much of the controls' noise. */
    private static final double DISCOUNT = 0.5;

    /** A column's pseudocount is this times the square root of its total. */
    private static final double PSEUDOCOUNT = 0.6;

    private final double[][] counts;
    private final Background background;

    /** The window that each peak gave to the counts. */
    private final @Nullable Match[] sources;

    private Draft(double[][] counts, Background background, @Nullable Match[] sources) {
        this.counts = counts;
        this.background = background;
        this.sources = sources;
    }

    /** The matrix of a word, which has -1 where any letter will do. */
    static Draft ofSeed(int[] letters, Background background) {
        double[][] counts = new double[letters.length][background.alphabet().size()];
        for (int column = 0; column < counts.length; column++) {
            if (letters[column] >= 0) {
                counts[column][letters[column]] = SEED_SITES;
            }
        }
        return new Draft(counts, background, new Match[0]);
    }

    /**
     * The letters in and around a fit's sites, less some of those that its sites in the controls put down to chance,
     * cut to the stretch that holds the most information.
     */
    static Draft of(Fit fit, Widths widths, Background background) {
        int flank = Math.max(FLANK, widths.min() - fit.width());
        int span = fit.width() + 2 * flank;
        Sample sample = fit.sample();
        double[][] counts = count(sample.peaks(), fit.sitesInPeaks(), -flank, span, background);
        double[][] chance = count(sample.controls(), fit.sitesInControls(), -flank, span, background);
        double sites = fit.contrast().peaks();
        double byChance = sites / Math.max(1, fit.contrast().fold());
        double scale = DISCOUNT * byChance / Math.max(1, fit.contrast().controls());
        int[] stretch = bestStretch(counts, LEAST_BITS + noise(sites, background), widths, background);
        for (int column = 0; column < span; column++) {
            for (int code = 0; code < counts[column].length; code++) {
                counts[column][code] = Math.max(0, counts[column][code] - scale * chance[column][code]);
            }
        }
        @Nullable Match[] sources = fit.sitesInPeaks();
        for (int peak = 0; peak < sources.length; peak++) {
            Match site = sources[peak];
            sources[peak] = site == null ? null : site.shifted(stretch[0] - flank, stretch[1] - stretch[0]);
        }
        return new Draft(Arrays.copyOfRange(counts, stretch[0], stretch[1]), background, sources);
    }

    /** The counts of a fit's sites in the peaks, without flanks that are nearly flat. */
    static double[][] trimmed(Fit fit, Widths widths, Background background) {
        double[][] counts = count(fit.sample().peaks(), fit.sitesInPeaks(), 0, fit.width(), background);
        double least = LEAST_REPORTED_BITS + noise(fit.contrast().peaks(), background);
        int[] stretch = bestStretch(counts, least, widths, background);
        return Arrays.copyOfRange(counts, stretch[0], stretch[1]);
    }

    /** The letters of sites from a column on. A missing letter is shared out by the background. */
    private static double[][] count(
            Records records, @Nullable Match[] sites, int from, int width, Background background) {
        int size = background.alphabet().size();
        int[][] seen = new int[width][size + 1];
        for (int record = 0; record < sites.length; record++) {
            Match site = sites[record];
            for (int column = 0; site != null && column < width; column++) {
                seen[column][records.letter(record, site, from + column) + 1]++;
            }
        }
        double[][] counts = new double[width][size];
        for (int column = 0; column < width; column++) {
            for (int code = 0; code < size; code++) {
                counts[column][code] = seen[column][code + 1] + seen[column][0] * background.frequency(code);
            }
        }
        return counts;
    }

    private static double information(double[] column, Background background) {
        double total = Arrays.stream(column).sum();
        double sum = 0;
        for (int code = 0; code < column.length; code++) {
            double share = column[code] / total;
            sum += share > 0 ? share * StrictMath.log(share / background.frequency(code)) : 0;
        }
        return sum / BIT;
    }

    /** A flat column's information is chi-squared over 2 N ln 2. This is its mean and two standard deviations. */
    private static double noise(double sites, Background background) {
        int freedom = background.alphabet().size() - 1;
        return (freedom + 2 * Math.sqrt(2.0 * freedom)) / (2 * sites * BIT);
    }

    /** The start and the end of the stretch of an allowed width with the most bits, when each column costs some. */
    private static int[] bestStretch(double[][] counts, double cost, Widths widths, Background background) {
        double[] gains = Arrays.stream(counts)
                .mapToDouble(column -> information(column, background) - cost)
                .toArray();
        int[] best = {0, widths.min()};
        double most = Double.NEGATIVE_INFINITY;
        for (int start = 0; start < gains.length; start++) {
            double sum = 0;
            for (int end = start + 1; end <= Math.min(gains.length, start + widths.max()); end++) {
                sum += gains[end - 1];
                if (end - start >= widths.min() && sum > most) {
                    most = sum;
                    best = new int[] {start, end};
                }
            }
        }
        return best;
    }

    /** Log-odds weights in bits. */
    Columns weights() {
        return weights(0);
    }

    /** The weight of each letter if one site that has it had not been counted. */
    private Columns weights(int leftOut) {
        double[] totals =
                Arrays.stream(counts).mapToDouble(c -> Arrays.stream(c).sum()).toArray();
        return Columns.ofDefinite(background.alphabet(), counts.length, (column, code) -> {
            double total = Math.max(0, totals[column] - leftOut);
            double pseudocount = Math.max(1, PSEUDOCOUNT * Math.sqrt(totals[column]));
            double ratio = Math.max(0, counts[column][code] - leftOut) / background.frequency(code) + pseudocount;
            return Score.of(StrictMath.log(ratio / (total + pseudocount)) / BIT);
        });
    }

    /**
     * Rescores the sites that this matrix was made of, each as if it had been left out. Otherwise a wide matrix of a
     * few chance sites would know them by heart, and beat a true motif.
     */
    void leaveOut(Records peaks, @Nullable Match[] best) {
        Columns unseen = weights(1);
        for (int peak = 0; peak < sources.length; peak++) {
            Match source = sources[peak];
            Match site = best[peak];
            if (site != null && source != null && site.start() == source.start()) {
                int record = peak;
                int score = IntStream.range(0, counts.length)
                        .map(column -> unseen.weight(column, peaks.letter(record, site, column)))
                        .sum();
                best[peak] = score > 0 ? new Match(site.start(), site.end(), site.reverse(), score) : null;
            }
        }
    }
}
