package org.motifex.plugins.consensus;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Equation 1 for matrices of one width and kind, in the terms of equation 2. */
final class Information {
    private static final int TABULATED = 1 << 14;

    private final Symbols symbols;
    private final int width;
    private final boolean symmetric;
    private final double[] logFrequencies;
    private final double[] countLogCounts;

    /** If matrices are symmetric, so must the background be. The expected number of sites only sizes a table. */
    Information(Symbols symbols, int width, boolean symmetric, int expectedSites) {
        this.symbols = symbols;
        this.width = width;
        this.symmetric = symmetric;
        logFrequencies =
                Arrays.stream(symbols.frequencies()).map(StrictMath::log).toArray();
        countLogCounts = IntStream.range(0, 2 * Math.min(TABULATED, expectedSites) + 3)
                .mapToDouble(Information::countLogCount)
                .toArray();
    }

    static double countLogCount(int count) {
        return count == 0 ? 0 : count * StrictMath.log(count);
    }

    Symbols symbols() {
        return symbols;
    }

    int width() {
        return width;
    }

    /** The residues in a site. */
    int residues() {
        return symbols.residues(width);
    }

    int letters() {
        return logFrequencies.length;
    }

    boolean symmetric() {
        return symmetric;
    }

    /** How often a site is counted: a symmetric matrix holds both of its strands. */
    int copies() {
        return symmetric ? 2 : 1;
    }

    int complement(int letter) {
        return symbols.complement(letter);
    }

    /** How much n ln(n / P) grows when a letter's count does. */
    double growth(int letter, int count, int added) {
        return growth(count, added) - added * logFrequencies[letter];
    }

    /** How much n ln n grows. */
    double growth(int count, int added) {
        return count + added < countLogCounts.length
                ? countLogCounts[count + added] - countLogCounts[count]
                : countLogCount(count + added) - countLogCount(count);
    }
}
