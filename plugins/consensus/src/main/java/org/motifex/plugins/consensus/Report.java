package org.motifex.plugins.consensus;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.Location;
import org.motifex.api.Probability;
import org.motifex.api.discovery.Finding;
import org.motifex.api.discovery.Site;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.motif.Matrix;
import org.motifex.api.search.Accuracy;
import org.motifex.api.sequence.Alphabet;

/** Turns alignments into findings, in bits. It must see an alignment before its sites are masked. */
record Report(RatioTail tail, boolean eachOrder) {
    static final List<ExtraColumn> SITE_COLUMNS = numeric("site_score", "first_half", "second_half");

    private static final double BIT = Math.log(2);

    private static List<ExtraColumn> numeric(String... names) {
        return Stream.of(names).map(name -> new ExtraColumn(name, true)).toList();
    }

    List<ExtraColumn> columns() {
        List<ExtraColumn> columns = new ArrayList<>(numeric("width", "sites", "corrected_score", "log10_e_value"));
        columns.add(ExtraColumn.ACCURACY);
        columns.addAll(eachOrder ? numeric("log10_probability", "order") : numeric("log10_probability"));
        return columns;
    }

    /** The finding of an alignment, and of the order that gave it if {@link #eachOrder} is reported. */
    Finding of(Alignment alignment, int order) {
        Information information = alignment.information();
        Counts counts = alignment.counts();
        int width = information.width();
        double[][] weights = weights(counts, information);
        double bits = alignment.logRatio() / counts.sites() / BIT;
        double bias = tail.mean(width, counts.sites()) / counts.sites() / BIT;
        return new Finding(
                consensus(counts, information),
                bits,
                Probability.exp(Math.min(0, alignment.logExpected())),
                matrix(alignment),
                alignment.sites().stream()
                        .map(word -> site(word, weights, information.residues()))
                        .sorted(Comparator.comparingInt(Site::sequence).thenComparingInt(Site::start))
                        .toList(),
                Stream.of(
                                Integer.toString(width),
                                Integer.toString(counts.sites()),
                                decimal(bits - bias),
                                decimal(alignment.logExpected() / Math.log(10)),
                                Accuracy.ESTIMATE.toString(),
                                decimal(counts.logProbability() / Math.log(10)),
                                Integer.toString(order))
                        .limit(columns().size())
                        .toList());
    }

    /** Equation 6, for each symbol. */
    private static double[][] weights(Counts counts, Information information) {
        double[] frequencies = information.symbols().frequencies();
        double total = counts.sites() * information.copies() + 1.0;
        double[][] weights = new double[information.width()][frequencies.length];
        for (int column = 0; column < weights.length; column++) {
            for (int letter = 0; letter < frequencies.length; letter++) {
                weights[column][letter] =
                        Math.log((counts.count(column, letter) + 1) / total / frequencies[letter]) / BIT;
            }
        }
        return weights;
    }

    /** The counts of the sites' own residues, whatever letters they were aligned in. */
    private static Matrix matrix(Alignment alignment) {
        Information information = alignment.information();
        Alphabet alphabet = information.symbols().spelling().alphabet();
        double[][] columns = new double[information.residues()][alphabet.size()];
        for (Word site : alignment.sites()) {
            byte[] residues = site.text().residues(site.offset(), information.width());
            for (int column = 0; column < columns.length; column++) {
                columns[column][residues[column]]++;
                if (information.symmetric()) {
                    columns[columns.length - 1 - column][alphabet.complement(residues[column])]++;
                }
            }
        }
        return new Matrix("consensus", "", alphabet, Matrix.Kind.COUNTS, columns, Location.of("consensus"));
    }

    /** The commonest letters; of equals, the last in the alphabet. A symmetric matrix gives a palindrome. */
    private static String consensus(Counts counts, Information information) {
        byte[] letters = new byte[information.width()];
        for (int column = 0; column < letters.length; column++) {
            int mirror = letters.length - 1 - column;
            int best = 0;
            for (int letter = 1; letter < information.letters(); letter++) {
                best = counts.count(column, letter) >= counts.count(column, best) ? letter : best;
            }
            letters[column] = (byte)
                    (information.symmetric() && mirror < column ? information.complement(letters[mirror]) : best);
        }
        return information.symbols().spelling().write(letters);
    }

    /** Scores a site by equation 5, and its halves as in Table III. The halves share a middle column. */
    private static Site site(Word word, double[][] weights, int residues) {
        int width = weights.length;
        double whole = 0;
        double firstHalf = 0;
        for (int column = 0; column < width; column++) {
            double weight = weights[column][word.letter(column)];
            whole += weight;
            firstHalf += weight * Math.max(0, Math.min(1, width / 2.0 - column));
        }
        Text text = word.text();
        int position = text.position(word.offset(), width);
        return new Site(
                text.index(),
                position + 1,
                position + residues,
                text.strand(word.offset()),
                List.of(decimal(whole), decimal(firstHalf), decimal(whole - firstHalf)));
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_EVEN).toPlainString();
    }
}
