package org.motifex.api.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.motifex.api.sequence.Alphabet;

/**
 * A {@link Score} for each position and letter: the model of weight matrices, strings and sets. A window's score is the
 * sum of its letters' weights, and a window that holds a {@link #FORBIDDEN} letter has none.
 */
public final class Columns implements Model {

    /** The weight minus infinity. It is a mark, not a number: never add it to anything. */
    public static final int FORBIDDEN = Integer.MIN_VALUE;

    /** The most positions that a model may have. */
    public static final int MAX_WIDTH = 10_000;

    /** Columns that were made lately, by their hash. Strings have few different ones, and so share them all. */
    private static final AtomicReferenceArray<int[]> RECENT = new AtomicReferenceArray<>(1 << 10);

    private final Alphabet alphabet;
    private final int[][] weights;
    private final Attachments attachments;

    /** Gives the weight of a letter at a position. */
    @FunctionalInterface
    public interface Weights {

        /** The weight, in thousandths or {@link Columns#FORBIDDEN}, of a code at a 0-based position. */
        int at(int position, int code);
    }

    private Columns(Alphabet alphabet, int[][] weights, Attachments attachments) {
        this.attachments = attachments;
        this.alphabet = alphabet;
        this.weights = weights;
    }

    /**
     * A model that weighs every letter, the ambiguous ones too.
     *
     * @throws IllegalArgumentException if the width is not from 1 to {@link #MAX_WIDTH}, or a window's score could pass
     *     {@link Score#LIMIT}
     */
    public static Columns of(Alphabet alphabet, int width, Weights weights) {
        if (width < 1 || width > MAX_WIDTH) {
            throw new IllegalArgumentException("a motif has 1 to " + MAX_WIDTH + " positions, not " + width);
        }
        int[][] table = new int[width][];
        int separator = alphabet.separator();
        int[] column = new int[alphabet.codeCount()];
        column[separator] = FORBIDDEN;
        long extreme = 0;
        for (int position = 0; position < width; position++) {
            int largest = 0;
            for (int code = 0; code < separator; code++) {
                int weight = weights.at(position, code);
                column[code] = weight;
                largest = Math.max(largest, weight == FORBIDDEN ? 0 : Math.abs(weight));
            }
            table[position] = shared(column);
            extreme += largest;
        }
        if (extreme > Score.LIMIT) {
            throw new IllegalArgumentException("the weights can add up to more than 1000000");
        }
        return new Columns(alphabet, table, Attachments.NONE);
    }

    /** An array equal to this one, which nothing will change. */
    private static int[] shared(int[] column) {
        int slot = (Arrays.hashCode(column) * 0x9E3779B9) >>> 22;
        int[] known = RECENT.get(slot);
        if (!Arrays.equals(known, column)) {
            known = column.clone();
            RECENT.lazySet(slot, known);
        }
        return known;
    }

    /** A model that weighs the definite letters and forbids the rest. Limits are as for {@link #of}. */
    public static Columns ofDefinite(Alphabet alphabet, int width, Weights weights) {
        return of(alphabet, width, (position, code) -> code < alphabet.size() ? weights.at(position, code) : FORBIDDEN);
    }

    /** The number of positions. */
    public int width() {
        return weights.length;
    }

    /** The weight of any code at a 0-based position, in thousandths, or {@link #FORBIDDEN}. */
    public int weight(int position, int code) {
        return weights[position][code];
    }

    /** The score of the window that starts at an index, or {@link #FORBIDDEN}. This is the model's definition. */
    public int score(byte[] codes, int start) {
        int sum = 0;
        for (int position = 0; position < weights.length; position++) {
            int weight = weights[position][codes[start + position]];
            if (weight == FORBIDDEN) {
                return FORBIDDEN;
            }
            sum += weight;
        }
        return sum;
    }

    /** The same motif as it reads on the other strand. */
    public Columns reverseComplement() {
        return of(alphabet, width(), (position, code) -> weights[width() - 1 - position][alphabet.complement(code)]);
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
        for (int position = 0; position < width(); position++) {
            for (int code = 0; code < alphabet.size(); code++) {
                if (!alphabet.isNucleotide()
                        || weights[position][code] != weights[width() - 1 - position][alphabet.complement(code)]) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public Footprint footprint(Footprint.Search search) {
        return Tolerance.of(
                Arrays.stream(weights)
                        .map(column -> new Tolerance.Position(
                                Arrays.copyOf(column, alphabet.size()),
                                Tolerance.best(search.ambiguousCodes(), code -> column[code])))
                        .toList(),
                search.minScore());
    }

    @Override
    public Columns under(Ambiguity policy, Consumer<Model> unchanged) {
        Columns changed =
                of(alphabet, width(), (position, code) -> policy.weight(alphabet, code, own -> weights[position][own]));
        return new Columns(alphabet, changed.weights, attachments);
    }

    /** The same model with one more attachment, which replaces any of its type. */
    public Columns with(Attachment attachment) {
        return new Columns(alphabet, weights, attachments.with(attachment));
    }

    @Override
    public <T extends Attachment> Optional<T> attachment(Class<T> type) {
        return attachments.find(type);
    }
}
