package org.motifex.plugins.consensus;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.Location;
import org.motifex.api.Probability;
import org.motifex.api.discovery.Finding;
import org.motifex.api.discovery.Site;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.Accuracy;
import org.motifex.api.sequence.Alphabet;

/** Turns alignments into findings, in bits. It must see an alignment before its sites are masked. */
record Report(RatioTail tail) {
    static final List<ExtraColumn> COLUMNS = Stream.concat(
                    numeric("width", "sites", "corrected_score", "log10_e_value").stream(),
                    Stream.of(ExtraColumn.ACCURACY))
            .toList();
    static final List<ExtraColumn> SITE_COLUMNS = numeric("site_score", "first_half", "second_half");

    private static final double BIT = Math.log(2);

    private static List<ExtraColumn> numeric(String... names) {
        return Stream.of(names).map(name -> new ExtraColumn(name, true)).toList();
    }

    Finding of(Alignment alignment) {
        Information information = alignment.information();
        Alphabet alphabet = information.background().alphabet();
        Counts counts = alignment.counts();
        int width = information.width();
        double[][] columns = new double[width][alphabet.size()];
        double[][] weights = new double[width][];
        for (int position = 0; position < width; position++) {
            int column = position;
            Arrays.setAll(columns[column], letter -> counts.count(column, letter));
            weights[column] = Weighting.hertz().weigh(columns[column], information.background());
        }
        double bits = alignment.logRatio() / counts.sites() / BIT;
        double bias = tail.mean(width, counts.sites()) / counts.sites() / BIT;
        return new Finding(
                consensus(counts, information),
                bits,
                Probability.exp(Math.min(0, alignment.logExpected())),
                new Matrix("consensus", "", alphabet, Matrix.Kind.COUNTS, columns, Location.of("consensus")),
                alignment.sites().stream()
                        .map(word -> site(word, weights))
                        .sorted(Comparator.comparingInt(Site::sequence).thenComparingInt(Site::start))
                        .toList(),
                List.of(
                        Integer.toString(width),
                        Integer.toString(counts.sites()),
                        decimal(bits - bias),
                        decimal(alignment.logExpected() / Math.log(10)),
                        Accuracy.ESTIMATE.toString()));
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
        return information.background().alphabet().decode(letters, 0, letters.length);
    }

    /** Scores a site by equation 5, and its halves as in Table III. The halves share a middle column. */
    private static Site site(Word word, double[][] weights) {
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
                position + width,
                text.strand(word.offset()),
                List.of(decimal(whole), decimal(firstHalf), decimal(whole - firstHalf)));
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_EVEN).toPlainString();
    }
}
