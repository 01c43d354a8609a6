package org.motifex.host.internal.sequence;

import java.util.List;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.SequenceSink;

/** Counts the first letters of the input, to tell DNA, RNA and protein apart. */
final class LetterSample implements SequenceSink {
    /** One peptide of this length in some hundred thousand is made of A, C, G and T alone. */
    private static final int ENOUGH_TO_RULE_OUT_PROTEIN = 10;

    private final int[] counts = new int[256];
    private boolean statedProtein;

    @Override
    public void begin(String name) {}

    @Override
    public void residues(byte[] text, int from, int to, long line) {
        for (int i = from; i < to; i++) {
            counts[text[i] & 0xff]++;
        }
    }

    void noteStatedProtein() {
        statedProtein = true;
    }

    boolean isEmpty() {
        return !statedProtein && count("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == 0;
    }

    /**
     * Mostly plain bases mean nucleotides even with a stray letter, which is then reported at its line. Otherwise a
     * letter that only proteins have, or the file's own word, means protein. What is left could be either, and the
     * motifs decide.
     */
    List<Alphabet> likelyAlphabets() {
        Alphabet nucleotide = count("U") > count("T") ? Alphabet.RNA : Alphabet.DNA;
        int bases = count("ACGTU");
        int proteinOnly = count("EFIJLOPQZ");
        int telling = bases + proteinOnly + count("BDHKMRSVWY");
        if (bases >= 0.9 * telling && telling >= ENOUGH_TO_RULE_OUT_PROTEIN) {
            return List.of(nucleotide);
        }
        return proteinOnly > 0 || statedProtein ? List.of(Alphabet.PROTEIN) : List.of(nucleotide, Alphabet.PROTEIN);
    }

    private int count(String letters) {
        return letters.chars()
                .map(letter -> counts[letter] + counts[Character.toLowerCase(letter)])
                .sum();
    }
}
