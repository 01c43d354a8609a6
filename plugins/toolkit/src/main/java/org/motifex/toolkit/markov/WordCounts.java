package org.motifex.toolkit.markov;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.InputException;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** How often each short word occurs in some sequences. No word spans an ambiguous letter or the end of a record. */
public final class WordCounts {
    /** Added to every count, so that no word is impossible (Atteson 1998). */
    private static final double PSEUDOCOUNT = 0.5;

    private final Alphabet alphabet;

    /** For each order, the counts of the words of one letter more. */
    private final long[][] counts;

    private WordCounts(Alphabet alphabet, long[][] counts) {
        this.alphabet = alphabet;
        this.counts = counts;
    }

    /** The highest order of a chain in an alphabet. */
    public static int highestOrder(Alphabet alphabet) {
        return Words.maxLength(alphabet) - 1;
    }

    /** Counts for the chains up to an order, in one pass and in memory that depends only on the order. */
    public static WordCounts of(Sequences sequences, Alphabet alphabet, int maxOrder) {
        return count(alphabet, maxOrder, counter -> sequences.stream(alphabet, counter));
    }

    /** Likewise for codes in memory. */
    public static WordCounts of(byte[] codes, Alphabet alphabet, int maxOrder) {
        return count(alphabet, maxOrder, counter -> counter.codes(codes, codes.length));
    }

    private static WordCounts count(Alphabet alphabet, int maxOrder, Consumer<RecordSink> reader) {
        if (maxOrder > highestOrder(alphabet)) {
            throw new InputException(
                    "a " + alphabet + " chain of order " + maxOrder + " has too many words",
                    "give an order of at most " + highestOrder(alphabet));
        }
        long[][] counts = new long[maxOrder + 1][];
        Arrays.setAll(counts, order -> new long[new Words(alphabet, order + 1).count()]);
        reader.accept(new Counter(alphabet.size(), counts));
        for (int order = maxOrder; order > 0; order--) {
            for (int word = 0; word < counts[order].length; word++) {
                counts[order - 1][word % counts[order - 1].length] += counts[order][word];
            }
        }
        return new WordCounts(alphabet, counts);
    }

    /** Counts only the longest word that ends at each letter. The shorter ones are its suffixes. */
    private static final class Counter implements RecordSink {
        private final int size;
        private final long[][] counts;
        private int context;
        private int known;

        Counter(int size, long[][] counts) {
            this.size = size;
            this.counts = counts;
        }

        @Override
        public void codes(byte[] codes, int count) {
            int maxOrder = counts.length - 1;
            int contexts = counts[maxOrder].length / size;
            for (int i = 0; i < count; i++) {
                if (codes[i] >= size) {
                    end();
                } else {
                    int word = context * size + codes[i];
                    counts[known][word]++;
                    known = Math.min(maxOrder, known + 1);
                    context = size == 4 ? word & (contexts - 1) : word % contexts;
                }
            }
        }

        @Override
        public void end() {
            context = 0;
            known = 0;
        }
    }

    /** The alphabet of the words. */
    public Alphabet alphabet() {
        return alphabet;
    }

    /** The highest order that was counted for. */
    public int maxOrder() {
        return counts.length - 1;
    }

    /** The number of letters that follow at least {@code order} others. At order 0 that is every definite letter. */
    public long total(int order) {
        return Arrays.stream(counts[order]).sum();
    }

    /** The chain that these counts estimate, under which a word is as likely on either strand if it is symmetric. */
    public Background chain(int order, boolean symmetric) {
        Background chain = Background.markov(alphabet, order, weights(order, symmetric));
        return symmetric ? chain.strandSymmetric() : chain;
    }

    /** The warning for a chain of the highest order, if that has more possible words than were counted. */
    public Optional<String> sparseWarning(String remedy) {
        return total(maxOrder()) < counts[maxOrder()].length
                ? Optional.of("order " + maxOrder()
                        + " has more words than were counted, so pseudocounts shape the model; " + remedy)
                : Optional.empty();
    }

    /** How often each word of {@code order + 1} letters occurs. */
    public double[] counts(int order) {
        double[] seen = new double[counts[order].length];
        for (int word = 0; word < seen.length; word++) {
            seen[word] = (double) counts[order][word];
        }
        return seen;
    }

    public long count(int order, int word) {
        return counts[order][word];
    }

    /** Each word's count, or the mean of its counts on the two strands, plus the pseudocount. */
    public double[] weights(int order, boolean symmetric) {
        double[] weights = counts(order);
        for (int word = 0; word < weights.length; word++) {
            weights[word] += PSEUDOCOUNT;
        }
        return symmetric ? Background.strandMeans(alphabet, order, word -> weights[word]) : weights;
    }
}
