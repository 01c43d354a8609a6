package org.motifex.api.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/**
 * A {@link Score} for each pair of neighbouring bases: the model of dinucleotide matrices. A window's score is the sum
 * of its pairs' weights. A window with an ambiguous letter or a {@link Columns#FORBIDDEN} pair has none.
 */
public final class Dinucleotides implements SelfMatching {

    /** The most positions that a model may have. */
    public static final int MAX_WIDTH = 200;

    private static final int BASES = 4;

    private final Alphabet alphabet;
    private final int[][] weights;
    private final Attachments attachments;

    /** Gives the weight of a pair of bases. */
    @FunctionalInterface
    public interface Weights {

        /** The weight, in thousandths or {@link Columns#FORBIDDEN}, of the codes at a 0-based position and the next. */
        int at(int position, int first, int second);
    }

    private Dinucleotides(Alphabet alphabet, int[][] weights, Attachments attachments) {
        this.alphabet = alphabet;
        this.weights = weights;
        this.attachments = attachments;
    }

    /**
     * A model for windows of {@code width} bases, which hold one pair fewer.
     *
     * @throws IllegalArgumentException if the alphabet is protein, the width is not from 2 to {@link #MAX_WIDTH}, or a
     *     window's score could pass {@link Score#LIMIT}
     */
    public static Dinucleotides of(Alphabet alphabet, int width, Weights weights) {
        if (!alphabet.isNucleotide()) {
            throw new IllegalArgumentException("a dinucleotide matrix is for DNA or RNA, not " + alphabet);
        }
        if (width < 2 || width > MAX_WIDTH) {
            throw new IllegalArgumentException(
                    "a dinucleotide matrix has 2 to " + MAX_WIDTH + " positions, not " + width);
        }
        int[][] table = new int[width - 1][BASES * BASES];
        long extreme = 0;
        for (int position = 0; position < table.length; position++) {
            int largest = 0;
            for (int pair = 0; pair < BASES * BASES; pair++) {
                int weight = weights.at(position, pair / BASES, pair % BASES);
                table[position][pair] = weight;
                largest = Math.max(largest, weight == Columns.FORBIDDEN ? 0 : Math.abs(weight));
            }
            extreme += largest;
        }
        if (extreme > Score.LIMIT) {
            throw new IllegalArgumentException("the weights can add up to more than 1000000");
        }
        return new Dinucleotides(alphabet, table, Attachments.NONE);
    }

    /** The number of bases in a window. */
    public int width() {
        return weights.length + 1;
    }

    /** The weight of any codes at a 0-based position and the next, in thousandths, or {@link Columns#FORBIDDEN}. */
    public int weight(int position, int first, int second) {
        return first < BASES && second < BASES ? weights[position][first * BASES + second] : Columns.FORBIDDEN;
    }

    /** The score of the window that starts at an index, or {@link Columns#FORBIDDEN}. This is the definition. */
    public int score(byte[] codes, int start) {
        int sum = 0;
        for (int position = 0; position < weights.length; position++) {
            int weight = weight(position, codes[start + position], codes[start + position + 1]);
            if (weight == Columns.FORBIDDEN) {
                return Columns.FORBIDDEN;
            }
            sum += weight;
        }
        return sum;
    }

    /** Scores every window in full. An engine that knows this model is much faster. */
    @Override
    public void match(Chunk chunk, int minScore, Matches matches) {
        int to = Math.min(chunk.to(), chunk.end() - width() + 1);
        for (int start = chunk.from(); start < to; start++) {
            int score = score(chunk.codes(), start);
            if (score != Columns.FORBIDDEN && score >= minScore) {
                matches.add(start, start + width(), score);
            }
        }
    }

    /** The same motif as it reads on the other strand. */
    public Dinucleotides reverseComplement() {
        return of(
                alphabet,
                width(),
                (position, first, second) ->
                        weight(weights.length - 1 - position, alphabet.complement(second), alphabet.complement(first)));
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int minLength() {
        return width();
    }

    @Override
    public int reach() {
        return width();
    }

    @Override
    public Optional<Model> mirror() {
        return Optional.of(reverseComplement());
    }

    @Override
    public boolean isPalindrome() {
        return Arrays.deepEquals(weights, reverseComplement().weights);
    }

    @Override
    public Footprint footprint(Footprint.Search search) {
        return Footprint.solid(width());
    }

    /** Its own rule is {@link Ambiguity#SKIP}, and it keeps that under any policy. */
    @Override
    public Model under(Ambiguity policy, Consumer<Model> unchanged) {
        if (policy != Ambiguity.SKIP) {
            unchanged.accept(this);
        }
        return this;
    }

    /**
     * The bases that the weights imply. Weights w are read as natural logarithms of odds against equally likely pairs,
     * so a pair has a share of its row in proportion to e^w. A position takes the mean of the rows that hold it.
     */
    @Override
    public Optional<double[][]> frequencies() {
        double[][] frequencies = new double[width()][BASES];
        for (int position = 0; position < weights.length; position++) {
            int best = Arrays.stream(weights[position]).max().orElseThrow();
            if (best == Columns.FORBIDDEN) {
                return Optional.empty();
            }
            double[] odds = Arrays.stream(weights[position])
                    .mapToDouble(weight -> Math.exp(Score.toDouble(weight) - Score.toDouble(best)))
                    .toArray();
            double total = Arrays.stream(odds).sum();
            for (int pair = 0; pair < odds.length; pair++) {
                frequencies[position][pair / BASES] += odds[pair] / total;
                frequencies[position + 1][pair % BASES] += odds[pair] / total;
            }
        }
        return Optional.of(frequencies);
    }

    /** The same model with one more attachment, which replaces any of its type. */
    public Dinucleotides with(Attachment attachment) {
        return new Dinucleotides(alphabet, weights, attachments.with(attachment));
    }

    @Override
    public <T extends Attachment> Optional<T> attachment(Class<T> type) {
        return attachments.find(type);
    }
}
