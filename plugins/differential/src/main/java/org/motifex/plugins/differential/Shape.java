package org.motifex.plugins.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

/** A kind of word: some letters, a gap of any letters, and some more. A word is its letters' codes as one number. */
final class Shape {
    private static final int WIDEST_GAP = 20;
    private static final int WIDEST_PROTEIN_GAP = 5;

    private final Alphabet alphabet;
    private final int bits;
    private final int left;
    private final int gap;
    private final int right;

    /** For each word on the forward strand, the word that it is counted as. */
    private final int[] countedAs;

    private Shape(Request request, int left, int gap, int right) {
        this.alphabet = request.alphabet();
        this.bits = Records.bitsPerLetter(alphabet);
        this.left = left;
        this.gap = gap;
        this.right = right;
        this.countedAs = new int[1 << (bits * (left + right))];
        boolean forward = Request.readsForward(request.strands());
        boolean reverse = request.strands().contains(Strand.REVERSE);
        Arrays.setAll(
                countedAs,
                word -> Math.min(
                        forward ? word : Integer.MAX_VALUE, reverse ? reverseComplement(word) : Integer.MAX_VALUE));
    }

    /** The shapes to count, in families that find different kinds of motif: short, long, and with a spacer. */
    static List<List<Shape>> families(Request request) {
        List<Shape> spaced = new ArrayList<>();
        if (request.alphabet().isNucleotide()) {
            for (int gap = 1; gap <= Math.min(WIDEST_GAP, request.widths().max() - 6); gap++) {
                spaced.add(new Shape(request, 3, gap, 3));
            }
            return List.of(
                    List.of(new Shape(request, 3, 0, 2), new Shape(request, 3, 0, 3)),
                    List.of(new Shape(request, 4, 0, 3), new Shape(request, 4, 0, 4)),
                    spaced);
        }
        List<Shape> pairs = new ArrayList<>();
        for (int gap = 1; gap <= WIDEST_PROTEIN_GAP; gap++) {
            spaced.addAll(List.of(new Shape(request, 2, gap, 1), new Shape(request, 1, gap, 2)));
            pairs.add(new Shape(request, 1, gap, 1));
        }
        return List.of(List.of(new Shape(request, 2, 0, 1)), spaced, pairs);
    }

    private int reverseComplement(int word) {
        int other = 0;
        for (int i = 0; i < left + right; i++) {
            other = (other << bits) | alphabet.complement(fromEnd(word, i));
        }
        return other;
    }

    /** The code of the letter that has so many after it. */
    private int fromEnd(int word, int later) {
        return (word >> (bits * later)) & ((1 << bits) - 1);
    }

    int words() {
        return countedAs.length;
    }

    int span() {
        return left + gap + right;
    }

    /** The code at each position of a word, or -1 in the gap. */
    int[] letters(int word) {
        int[] letters = new int[span()];
        Arrays.fill(letters, -1);
        for (int i = 0; i < left + right; i++) {
            letters[i < left ? i : i + gap] = fromEnd(word, left + right - 1 - i);
        }
        return letters;
    }

    /**
     * Adds an amount to the count of each word that a record holds, however often it does.
     *
     * @param seenIn the stamp of the last record that held each word
     * @param stamp a number that no earlier record had
     */
    void count(Records records, int record, int[] counts, int amount, int[] seenIn, int stamp) {
        char[] groups = records.groups();
        int beyondLeft = bits * (Records.lettersPerGroup(alphabet) - left);
        int beyondRight = bits * (Records.lettersPerGroup(alphabet) - right);
        for (int run = records.firstRun(record); run < records.firstRun(record + 1); run++) {
            int last = records.runEnd(run) - span();
            for (int i = records.runStart(run); i <= last; i++) {
                int first = groups[i] >> beyondLeft;
                int word = countedAs[(first << (bits * right)) | (groups[i + left + gap] >> beyondRight)];
                counts[word] += seenIn[word] == stamp ? 0 : amount;
                seenIn[word] = stamp;
            }
        }
    }
}
