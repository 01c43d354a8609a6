package org.motifex.api.model;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Alphabet;

/**
 * Two arms of equal length, scored against each other across a gap: the model of direct repeats and stem-loops. A match
 * runs from the start of the first arm to the end of the second, and each size of gap is a match of its own.
 */
public final class Pairs implements Model {

    /** The most residues in an arm. */
    public static final int MAX_ARM = 10_000;

    /** The most residues in a gap. */
    public static final int MAX_GAP = 100_000;

    private final Alphabet alphabet;
    private final Shape shape;
    private final int[][] weights;
    private final Attachments attachments;

    /** Which residue of the second arm faces a residue of the first. */
    public enum Orientation {
        /** First faces first, as in a tandem repeat. */
        DIRECT,
        /** First faces last, as in the stem of a hairpin. */
        INVERTED
    }

    /**
     * Where the arms lie.
     *
     * @param arm the number of residues in each arm
     * @param minGap the fewest residues between the arms
     * @param maxGap the most
     */
    public record Shape(Orientation orientation, int arm, int minGap, int maxGap) {

        /** Rejects an empty arm, an empty range of gaps, and sizes beyond {@link #MAX_ARM} and {@link #MAX_GAP}. */
        public Shape {
            if (arm < 1 || arm > MAX_ARM) {
                throw new IllegalArgumentException("an arm has 1 to " + MAX_ARM + " residues, not " + arm);
            }
            if (minGap < 0 || minGap > maxGap || maxGap > MAX_GAP) {
                throw new IllegalArgumentException(
                        "gaps rise from 0 to at most " + MAX_GAP + ", unlike " + minGap + ".." + maxGap);
            }
        }

        /** The number of residues in a match with this gap. */
        public int length(int gap) {
            return 2 * arm + gap;
        }
    }

    /** Gives the weight of two letters that face each other. */
    @FunctionalInterface
    public interface Weights {

        /** The weight, in thousandths, of a code in the first arm and a code in the second. No pair is forbidden. */
        int of(int first, int second);
    }

    private Pairs(Alphabet alphabet, Shape shape, int[][] weights, Attachments attachments) {
        this.attachments = attachments;
        this.alphabet = alphabet;
        this.shape = shape;
        this.weights = weights;
    }

    /**
     * A model that weighs every pair of letters, the ambiguous ones too.
     *
     * @throws IllegalArgumentException if a match's score could pass {@link Score#LIMIT}
     */
    public static Pairs of(Alphabet alphabet, Shape shape, Weights weights) {
        int[][] table = new int[alphabet.codeCount()][alphabet.codeCount()];
        for (int first = 0; first < alphabet.separator(); first++) {
            for (int second = 0; second < alphabet.separator(); second++) {
                table[first][second] = weights.of(first, second);
                if (Math.abs((long) table[first][second]) * shape.arm() > Score.LIMIT) {
                    throw new IllegalArgumentException("the weights can add up to more than 1000000");
                }
            }
        }
        return new Pairs(alphabet, shape, table, Attachments.NONE);
    }

    /** Where the arms lie. */
    public Shape shape() {
        return shape;
    }

    /** The weight of a code in the first arm that faces a code in the second, in thousandths; 0 for the separator. */
    public int weight(int first, int second) {
        return weights[first][second];
    }

    /** The score of the arms that start at an index and have a gap between them. This is the model's definition. */
    public int score(byte[] codes, int start, int gap) {
        int end = start + shape.length(gap);
        int sum = 0;
        for (int i = 0; i < shape.arm(); i++) {
            int facing = shape.orientation() == Orientation.DIRECT ? end - shape.arm() + i : end - 1 - i;
            sum += weights[codes[start + i]][codes[facing]];
        }
        return sum;
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int minLength() {
        return shape.length(shape.minGap());
    }

    @Override
    public int reach() {
        return shape.length(shape.maxGap());
    }

    /** The parts are {@code arm1} and {@code arm2}, in the order in which the match's strand reads them. */
    @Override
    public boolean hasParts() {
        return true;
    }

    /** Counts each start once for each gap that fits there. */
    @Override
    public long placements(long length) {
        long starts = Math.max(0, length - minLength() + 1);
        long gaps = Math.min(starts, shape.maxGap() - shape.minGap() + 1L);
        // Each wider gap has one start fewer.
        return gaps * starts - gaps * (gaps - 1) / 2;
    }

    /** Each arm may bear ambiguous letters as far as the score allows, and the gap holds any. */
    @Override
    public Footprint footprint(Footprint.Search search) {
        int size = alphabet.size();
        int partners = search.ambiguousCodes() | ((1 << size) - 1);
        Tolerance.Position pair = new Tolerance.Position(
                IntStream.range(0, size * size)
                        .map(both -> weights[both / size][both % size])
                        .toArray(),
                Tolerance.best(
                        search.ambiguousCodes(),
                        code -> Tolerance.best(
                                partners, other -> Math.max(weights[code][other], weights[other][code]))));
        Footprint arm = Tolerance.of(Collections.nCopies(shape.arm(), pair), search.minScore());
        return arm.then(Footprint.gap(shape.minGap(), shape.maxGap(), 1)).then(arm);
    }

    /** On the other strand the arms change places and are complemented. A direct repeat is then still one. */
    @Override
    public boolean isPalindrome() {
        int size = alphabet.size();
        return alphabet.isNucleotide()
                && IntStream.range(0, size * size)
                        .allMatch(both -> weights[both / size][both % size]
                                == weights[alphabet.complement(both % size)][alphabet.complement(both / size)]);
    }

    /** The same model with one more attachment, which replaces any of its type. */
    public Pairs with(Attachment attachment) {
        return new Pairs(alphabet, shape, weights, attachments.with(attachment));
    }

    @Override
    public <T extends Attachment> Optional<T> attachment(Class<T> type) {
        return attachments.find(type);
    }
}
