package org.motifex.toolkit.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Parameter;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** The frequencies of letters and longer words as a user lists them, checked one by one. */
public final class Frequencies {
    private static final Parameter<Double> FREQUENCY = Parameter.probability("frequency", "");

    /** Allows for frequencies that were rounded to two decimals. */
    private static final double ROUNDING = 0.03;

    /** Allows for the ends of short records, whose letters are in fewer long words. */
    private static final double DISAGREEMENT = 0.1;

    /** Per cent of UniProtKB/Swiss-Prot release 2013_04, in the order ACDEFGHIKLMNPQRSTVWY. */
    private static final double[] AVERAGE_PROTEIN = {
        8.25, 1.37, 5.45, 6.75, 3.86, 7.07, 2.27, 5.96, 5.84, 9.66, 2.42, 4.06, 4.70, 3.93, 5.53, 6.56, 5.34, 6.87,
        1.08, 2.92
    };

    /** Per cent, from Dayhoff, Hunt and Hurst-Calderone 1978 (AAindex DAYM780101), in the same order. */
    private static final double[] DAYHOFF = {
        8.6, 2.9, 5.5, 6.0, 3.6, 8.4, 2.0, 4.5, 6.6, 7.4, 1.7, 4.3, 5.2, 3.9, 4.9, 7.0, 6.1, 6.6, 1.3, 3.4
    };

    private final Alphabet alphabet;
    private final int maxLength;

    /** For each order so far, the frequencies of the words of one letter more; 0 until one is given. */
    private final List<double[]> orders = new ArrayList<>();

    public Frequencies(Alphabet alphabet) {
        this.alphabet = alphabet;
        this.maxLength = Words.maxLength(alphabet);
        orders.add(new double[alphabet.size()]);
    }

    /** The default background: uniform for nucleotides, and the average composition for protein. */
    public static Background standard(Alphabet alphabet) {
        return alphabet.isNucleotide() ? Background.uniform(alphabet) : Background.of(alphabet, AVERAGE_PROTEIN);
    }

    /** The composition of proteins that Staden 1989 assumes. */
    public static Background dayhoff(Alphabet alphabet) {
        if (alphabet.isNucleotide()) {
            throw new InputException(
                    "the background dayhoff is for protein, not " + alphabet,
                    "choose another, or add --alphabet protein");
        }
        return Background.of(alphabet, DAYHOFF);
    }

    /** Takes one entry, which should be a word and its frequency. */
    public void set(Location where, String[] entry) {
        if (entry.length != 2 || entry[0].isEmpty() || !entry[0].chars().allMatch(this::isDefinite)) {
            throw new InputException(
                    where,
                    "'" + String.join(" ", entry) + "' is not a " + alphabet + " letter or word and its frequency",
                    "give one frequency for each, or another --alphabet");
        }
        if (entry[0].length() > maxLength) {
            throw new InputException(
                    where, entry[0] + " is too long", "keep the words of up to " + maxLength + " letters");
        }
        while (orders.size() < entry[0].length()) {
            orders.add(new double[new Words(alphabet, orders.size() + 1).count()]);
        }
        double[] values = orders.get(entry[0].length() - 1);
        int word = entry[0].chars().reduce(0, (number, letter) -> number * alphabet.size() + alphabet.code(letter));
        if (values[word] > 0) {
            throw new InputException(where, entry[0] + " is given twice", "keep one");
        }
        try {
            values[word] = FREQUENCY.parser().apply(entry[1]);
        } catch (IllegalArgumentException e) {
            throw new InputException(where, entry[0] + " has the frequency " + entry[1], "give " + e.getMessage());
        }
    }

    private boolean isDefinite(int letter) {
        int code = alphabet.code(letter);
        return code >= 0 && code < alphabet.size();
    }

    /** The chain of the longest words. The shorter ones follow from those, and serve only as a check. */
    public Background toBackground(Location where) {
        if (orders.size() == 1 && Arrays.stream(orders.get(0)).sum() == 0) {
            throw new InputException(where, "holds no frequencies", "make a file with 'motifex background'");
        }
        for (int order = 0; order < orders.size(); order++) {
            requireDistribution(where, new Words(alphabet, order + 1), orders.get(order));
        }
        int order = orders.size() - 1;
        Background background = Background.markov(alphabet, order, orders.get(order));
        for (int code = 0; code < alphabet.size(); code++) {
            if (Math.abs(background.frequency(code) - orders.get(0)[code]) > DISAGREEMENT) {
                throw new InputException(
                        where,
                        alphabet.letter(code) + " has the frequency " + (float) orders.get(0)[code]
                                + ", but the longest words give it " + (float) background.frequency(code),
                        "count all words in the same sequences, or use a lower order");
            }
        }
        return background;
    }

    private void requireDistribution(Location where, Words words, double[] values) {
        String kind = words.length() == 1 ? "letter" : "word of " + words.length() + " letters";
        for (int word = 0; word < values.length; word++) {
            if (values[word] == 0) {
                throw new InputException(
                        where, words.spell(word) + " has no frequency", "give one for each " + alphabet + " " + kind);
            }
        }
        double total = Arrays.stream(values).sum();
        if (Math.abs(total - 1) > ROUNDING) {
            throw new InputException(
                    where, "the frequencies add up to " + (float) total, "make them add up to 1 over every " + kind);
        }
    }
}
