package org.motifex.cli.calibration;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/** A stationary Markov chain of order 2 that draws sequence with no motif in it. It shares no code with the product. */
final class NullChain {
    static final String BASES = "ACGT";
    static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY";

    /** The number of letters after which the chain has forgotten where it was. */
    private static final int MIXING = 16;

    private final String letters;
    private final int size;
    /** Each word of three letters, as a number in base {@code size}, as many times as its frequency asks. */
    private final int[] words;
    /** For each pair of letters, the letters that follow it in {@link #words}. */
    private final int[][] successors;

    private NullChain(String letters, int[] words) {
        this.letters = letters;
        this.size = letters.length();
        this.words = words;
        this.successors = new int[size * size][];
        Arrays.setAll(
                successors,
                pair -> Arrays.stream(words)
                        .filter(word -> word / size == pair)
                        .map(word -> word % size)
                        .toArray());
    }

    static NullChain uniform(String letters) {
        return ofCircle(letters, new int[0]);
    }

    /** A chain, the same in every run, whose letters, pairs and triplets are all far from uniform. */
    static NullChain uneven(String letters) {
        int size = letters.length();
        SplittableRandom random = new SplittableRandom(2);
        int[] circle = new int[size * size * size];
        Arrays.setAll(circle, i -> random.nextInt(3) == 0 ? 0 : random.nextInt(size));
        return ofCircle(letters, circle);
    }

    /**
     * Takes every word once, and then the words of a circular text. A circle enters each pair as often as it leaves it,
     * which makes the chain stationary. DNA takes the other strand too, so that one model is true of both.
     */
    private static NullChain ofCircle(String letters, int[] circle) {
        int size = letters.length();
        int count = size * size * size;
        boolean dna = letters.equals(BASES);
        int[] words = new int[count + circle.length * (dna ? 2 : 1)];
        Arrays.setAll(words, word -> word);
        for (int i = 0; i < circle.length; i++) {
            int first = circle[i];
            int second = circle[(i + 1) % circle.length];
            int third = circle[(i + 2) % circle.length];
            words[count + i] = (first * size + second) * size + third;
            if (dna) {
                words[count + circle.length + i] = count - 1 - ((third * size + second) * size + first);
            }
        }
        return new NullChain(letters, words);
    }

    /** Draws a record. The end of a circle is drawn again until the chain runs on through the origin. */
    char[] draw(int length, boolean circular, SplittableRandom random) {
        int[] drawn = new int[length + 2];
        int word = words[random.nextInt(words.length)];
        drawn[0] = word / size % size;
        drawn[1] = word % size;
        extend(drawn, 2, random);
        while (circular && (drawn[length] != drawn[0] || drawn[length + 1] != drawn[1])) {
            extend(drawn, length - MIXING, random);
        }
        char[] residues = new char[length];
        for (int i = 0; i < length; i++) {
            residues[i] = letters.charAt(drawn[i]);
        }
        return residues;
    }

    private void extend(int[] drawn, int from, SplittableRandom random) {
        for (int i = from; i < drawn.length; i++) {
            int[] choices = successors[drawn[i - 2] * size + drawn[i - 1]];
            drawn[i] = choices[random.nextInt(choices.length)];
        }
    }

    /** The chain in MEME's background format. */
    String backgroundFile() {
        StringBuilder text = new StringBuilder();
        for (int kinds = size; kinds <= size * size * size; kinds *= size) {
            int[] counts = new int[kinds];
            for (int word : words) {
                counts[word % kinds]++;
            }
            for (int word = 0; word < kinds; word++) {
                for (int place = kinds / size; place > 0; place /= size) {
                    text.append(letters.charAt(word / place % size));
                }
                text.append(String.format(Locale.ROOT, " %.8e\n", (double) counts[word] / words.length));
            }
        }
        return text.toString();
    }
}
