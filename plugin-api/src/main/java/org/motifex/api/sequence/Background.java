package org.motifex.api.sequence;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.motifex.api.Probability;

/**
 * The random sequence that "by chance" refers to: a stationary Markov chain, in which a letter depends on the
 * {@link #order} letters before it. At order 0 the letters are independent. Immutable.
 *
 * <p>A context is those earlier letters as one number, with the oldest as its highest digit. A sequence starts in a
 * context drawn by {@link #contextProbability}, so that every position has the same distribution.
 */
public final class Background {

    /** The most transition probabilities in a chain: order 10 for nucleotides and 4 for protein. */
    public static final int MAX_WORDS = 1 << 22;

    private final Alphabet alphabet;
    private final int order;
    private final double[] transitions;
    private final double[] stationary;
    private final double[] frequencies;

    /** For each length up to the order, the chance of each word. */
    private final double[][] shortWords;

    private Background(Alphabet alphabet, int order, double[] transitions, double[] stationary) {
        this.alphabet = alphabet;
        this.order = order;
        this.transitions = transitions;
        this.stationary = stationary;
        this.frequencies = new double[alphabet.size()];
        for (int word = 0; word < transitions.length; word++) {
            frequencies[word % frequencies.length] += longWord(word);
        }
        this.shortWords = new double[order + 1][];
        shortWords[order] = stationary;
        for (int length = order; length > 0; length--) {
            shortWords[length - 1] = new double[shortWords[length].length / frequencies.length];
            for (int word = 0; word < shortWords[length].length; word++) {
                shortWords[length - 1][word / frequencies.length] += shortWords[length][word];
            }
        }
    }

    /** Every definite letter equally likely. */
    public static Background uniform(Alphabet alphabet) {
        double[] ones = new double[alphabet.size()];
        Arrays.fill(ones, 1);
        return of(alphabet, ones);
    }

    /**
     * Independent letters in the given proportions, one for each definite letter in code order.
     *
     * @throws IllegalArgumentException unless each letter has a finite proportion above 0
     */
    public static Background of(Alphabet alphabet, double... proportions) {
        return markov(alphabet, 0, proportions);
    }

    /**
     * The chain in which each letter follows a context in proportion to the weight of the word that the two make.
     *
     * @param words a weight for each word of {@code order + 1} definite letters, in alphabetical order
     * @throws IllegalArgumentException unless each word has a finite weight above 0
     */
    public static Background markov(Alphabet alphabet, int order, double[] words) {
        int size = alphabet.size();
        if (order < 0 || words.length != Math.pow(size, order + 1) || words.length > MAX_WORDS) {
            throw new IllegalArgumentException(
                    words.length + " frequencies make no " + alphabet + " chain of order " + order);
        }
        double[] totals = new double[words.length / size];
        for (int word = 0; word < words.length; word++) {
            if (!(words[word] > 0 && Double.isFinite(words[word]))) {
                throw new IllegalArgumentException("a frequency must be above 0, not " + words[word]);
            }
            totals[word / size] += words[word];
        }
        double[] transitions = new double[words.length];
        Arrays.setAll(transitions, word -> words[word] / totals[word / size]);
        return new Background(alphabet, order, transitions, StationaryDistribution.of(transitions, totals));
    }

    /** The alphabet of the letters. */
    public Alphabet alphabet() {
        return alphabet;
    }

    /** The number of earlier letters that a letter depends on. */
    public int order() {
        return order;
    }

    /** The chance of the definite letter with this code at any one position. */
    public double frequency(int code) {
        return frequencies[code];
    }

    /** The chance at any one position of a word of up to {@code order + 1} letters, numbered as a context is. */
    public double wordProbability(int length, int word) {
        return length == order + 1 ? longWord(word) : shortWords[length][word];
    }

    /** The chance at any one position of a word of any length, given as the codes of definite letters. */
    public Probability probability(byte[] codes) {
        int opening = Math.min(order, codes.length);
        int context = 0;
        for (int i = 0; i < opening; i++) {
            context = nextContext(context, codes[i]);
        }
        Probability chance = Probability.of(shortWords[opening][context]);
        for (int i = opening; i < codes.length; i++) {
            chance = chance.times(transition(context, codes[i]));
            context = nextContext(context, codes[i]);
        }
        return chance;
    }

    /** The number of contexts: 1 at order 0. */
    public int contexts() {
        return stationary.length;
    }

    /** The chance of a context before any one position. */
    public double contextProbability(int context) {
        return stationary[context];
    }

    /** The chance that a definite letter follows a context. */
    public double transition(int context, int code) {
        return transitions[context * frequencies.length + code];
    }

    /** The context after a definite letter has followed this one. */
    public int nextContext(int context, int code) {
        return (context * frequencies.length + code) % stationary.length;
    }

    /** The mean of this background and that of the other strand, under which a word is as likely as its mirror. */
    public Background strandSymmetric() {
        return markov(alphabet, order, strandMeans(alphabet, order, this::longWord));
    }

    /**
     * Weights for {@link #markov} that are the same on both strands: the mean of each word's own and that of its
     * reverse complement.
     *
     * @param weight of each word of {@code order + 1} bases, by its place in alphabetical order
     */
    public static double[] strandMeans(Alphabet alphabet, int order, IntToDoubleFunction weight) {
        double[] means = new double[(int) Math.pow(alphabet.size(), order + 1)];
        Arrays.setAll(
                means,
                word -> (weight.applyAsDouble(word)
                                + weight.applyAsDouble(backwards(word, alphabet, order, alphabet::complement)))
                        / 2);
        return means;
    }

    /** The same random sequence as it reads on the other strand. */
    public Background reverseComplement() {
        return readBackwards(alphabet::complement);
    }

    /** The same random sequence from its end to its start: each word has the chance of its reverse. */
    public Background reversed() {
        return readBackwards(code -> code);
    }

    private Background readBackwards(IntUnaryOperator letters) {
        double[] words = new double[transitions.length];
        Arrays.setAll(words, word -> longWord(backwards(word, alphabet, order, letters)));
        return markov(alphabet, order, words);
    }

    /** Kept above 0 where the product underflows, since no word is impossible. */
    private double longWord(int word) {
        return Math.max(Double.MIN_VALUE, stationary[word / frequencies.length] * transitions[word]);
    }

    private static int backwards(int word, Alphabet alphabet, int order, IntUnaryOperator letters) {
        int mirror = 0;
        for (int rest = word, left = order; left >= 0; rest /= alphabet.size(), left--) {
            mirror = mirror * alphabet.size() + letters.applyAsInt(rest % alphabet.size());
        }
        return mirror;
    }

    /** Starts a random sequence, each call for whose next code draws one number from the generator. */
    public IntSupplier sampler(RandomGenerator random) {
        return new IntSupplier() {
            private int context = order == 0 ? 0 : draw(random, stationary, 0, stationary.length);

            @Override
            public int getAsInt() {
                int code = draw(random, transitions, context * frequencies.length, frequencies.length);
                context = order == 0 ? 0 : nextContext(context, code);
                return code;
            }
        };
    }

    /** Fills an array with the codes of a whole random sequence. */
    public void sample(RandomGenerator random, byte[] codes) {
        IntSupplier sampler = sampler(random);
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) sampler.getAsInt();
        }
    }

    private static int draw(RandomGenerator random, double[] chances, int from, int count) {
        double rest = random.nextDouble();
        int drawn = 0;
        for (int i = 0; i < count - 1; i++) {
            rest -= chances[from + i];
            drawn += (int) (~Double.doubleToRawLongBits(rest) >>> 63); // no branch: its outcome is random by design
        }
        return drawn;
    }

    /**
     * The frequencies in the form that the command line takes, such as {@code A=0.3,C=0.2,G=0.2,T=0.3}, and any order.
     */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",", "", order == 0 ? "" : " (Markov chain of order " + order + ")");
        for (int code = 0; code < frequencies.length; code++) {
            BigDecimal rounded = new BigDecimal(frequencies[code], new MathContext(4));
            text.add(alphabet.letter(code) + "=" + rounded.stripTrailingZeros().toPlainString());
        }
        return text.toString();
    }
}
