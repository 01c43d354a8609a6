package org.motifex.plugins.consensus;

import java.util.List;
import java.util.stream.IntStream;

/** A matrix of counts that words can join and leave. */
final class Counts {
    private final Information information;
    private final int[] cells;
    private int sites;

    private Counts(Information information, int[] cells, int sites) {
        this.information = information;
        this.cells = cells;
        this.sites = sites;
    }

    static Counts of(Information information, List<Word> words) {
        Counts counts = new Counts(information, new int[information.width() * information.letters()], 0);
        words.forEach(counts::add);
        return counts;
    }

    /** A copy with one more word. */
    Counts with(Word word) {
        Counts copy = new Counts(information, cells.clone(), sites);
        copy.add(word);
        return copy;
    }

    void add(Word word) {
        change(word, 1);
    }

    void remove(Word word) {
        change(word, -1);
    }

    private void change(Word word, int by) {
        int width = information.width();
        for (int column = 0; column < width; column++) {
            int letter = word.letter(column);
            cells[cell(column, letter)] += by;
            if (information.symmetric()) {
                cells[cell(width - 1 - column, information.complement(letter))] += by;
            }
        }
        sites += by;
    }

    int sites() {
        return sites;
    }

    int count(int column, int letter) {
        return cells[cell(column, letter)];
    }

    /** The log-likelihood ratio of the sites: their number times the information content in nats. */
    double logRatio() {
        double sum = -information.width() * information.growth(0, sites * information.copies());
        for (int column = 0; column < information.width(); column++) {
            for (int letter = 0; letter < information.letters(); letter++) {
                sum += information.growth(letter, 0, count(column, letter));
            }
        }
        return sum / information.copies();
    }

    /**
     * The logarithm of equation 3: the chance that as many random words give exactly these counts. A symmetric matrix
     * is decided by its first half, and by which pair of complements each site has in a middle column.
     */
    double logProbability() {
        Symbols symbols = information.symbols();
        double[] frequencies = symbols.frequencies();
        int width = information.width();
        double sum = 0;
        for (int column = 0; column < width / information.copies(); column++) {
            sum += logFactorial(sites * information.copies());
            for (int letter = 0; letter < frequencies.length; letter++) {
                sum += logTerm(count(column, letter), frequencies[letter]);
            }
        }
        if (information.symmetric() && width % 2 == 1) {
            sum += logFactorial(sites)
                    + symbols.pairs()
                            .mapToDouble(letter -> logTerm(
                                    count(width / 2, letter) / (symbols.complement(letter) == letter ? 2 : 1),
                                    symbols.pairFrequency(letter)))
                            .sum();
        }
        return sum;
    }

    private static double logTerm(int count, double frequency) {
        return count * StrictMath.log(frequency) - logFactorial(count);
    }

    private static double logFactorial(int count) {
        return IntStream.rangeClosed(2, count).mapToDouble(StrictMath::log).sum();
    }

    private int cell(int column, int letter) {
        return column * information.letters() + letter;
    }
}
