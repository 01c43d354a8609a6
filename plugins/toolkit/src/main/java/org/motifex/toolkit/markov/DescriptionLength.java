package org.motifex.toolkit.markov;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/**
 * The bits that it takes to write down a model and then some sequences with its help. The model with the fewest is the
 * one that the data can support (Atteson 1998, Figure 1). A parameter costs log2(n) / 2 bits for n letters.
 *
 * @param parameters the number of the model's free parameters
 * @param bits for the parameters and the letters together
 */
public record DescriptionLength(Family family, int order, int parameters, double bits) {

    /** The kinds of model that are compared. */
    public enum Family {
        UNIFORM,
        GENERAL,
        SYMMETRIC;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The uniform model, and the chains of each counted order that has no more contexts than there are letters. */
    public static List<DescriptionLength> table(WordCounts counts) {
        Alphabet alphabet = counts.alphabet();
        double letters = (double) counts.total(0);
        List<DescriptionLength> table = new ArrayList<>();
        table.add(new DescriptionLength(Family.UNIFORM, 0, 0, letters * log2(alphabet.size())));
        for (Family family :
                alphabet.isNucleotide() ? List.of(Family.GENERAL, Family.SYMMETRIC) : List.of(Family.GENERAL)) {
            // Every model must describe the same letters, so one with too short a context is left to a lower order.
            double openingBits = 0;
            for (int order = 0; order <= counts.maxOrder() && new Words(alphabet, order).count() <= letters; order++) {
                double[] costs = costs(counts.weights(order, family == Family.SYMMETRIC), alphabet.size());
                double letterBits = bits(counts, order, costs);
                int parameters = parameters(family, alphabet, order);
                double bits = parameters * log2(letters) / 2 + openingBits + letterBits;
                table.add(new DescriptionLength(family, order, parameters, bits));
                openingBits += order < counts.maxOrder() ? letterBits - bits(counts, order + 1, costs) : 0;
            }
        }
        return table;
    }

    /** The shortest description in a table, if need be among the models that are the same on both strands. */
    public static DescriptionLength shortest(List<DescriptionLength> table, boolean symmetricOnly) {
        return table.stream()
                .filter(row -> !symmetricOnly || row.family != Family.GENERAL)
                .min(Comparator.comparingDouble(DescriptionLength::bits))
                .orElseThrow();
    }

    /** This model, estimated from the counts. */
    public Background background(WordCounts counts) {
        return family == Family.UNIFORM
                ? Background.uniform(counts.alphabet())
                : counts.chain(order, family == Family.SYMMETRIC);
    }

    /** The bits for the last letter of each word, given the others. */
    private static double[] costs(double[] weights, int size) {
        double[] costs = new double[weights.length];
        for (int first = 0; first < weights.length; first += size) {
            double total = 0;
            for (int word = first; word < first + size; word++) {
                total += weights[word];
            }
            for (int word = first; word < first + size; word++) {
                costs[word] = log2(total / weights[word]);
            }
        }
        return costs;
    }

    /** The bits for the letters that follow at least {@code order} others, at the costs of that or a lower order. */
    private static double bits(WordCounts counts, int order, double[] costs) {
        int words = new Words(counts.alphabet(), order + 1).count();
        double bits = 0;
        for (int word = 0; word < words; word++) {
            bits += counts.count(order, word) * costs[word % costs.length];
        }
        return bits;
    }

    /**
     * A symmetric chain has a frequency for each word and its mirror together. They add up to 1, and each pair of
     * distinct mirror contexts must be entered as often as it is left.
     */
    private static int parameters(Family family, Alphabet alphabet, int order) {
        Words words = new Words(alphabet, order + 1);
        Words contexts = new Words(alphabet, order);
        return family == Family.SYMMETRIC
                ? (words.count() + words.palindromes()) / 2 - 1 - (contexts.count() - contexts.palindromes()) / 2
                : words.count() - contexts.count();
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}
