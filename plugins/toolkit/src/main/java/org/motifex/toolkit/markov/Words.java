package org.motifex.toolkit.markov;

import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** The words of one length, numbered in alphabetical order as a {@link Background} numbers them. */
public record Words(Alphabet alphabet, int length) {

    /** The length of the longest words that a chain can hold, which is one more than its order. */
    public static int maxLength(Alphabet alphabet) {
        int length = 1;
        while (new Words(alphabet, length + 1).count() <= Background.MAX_WORDS) {
            length++;
        }
        return length;
    }

    public int count() {
        return (int) Math.pow(alphabet.size(), length);
    }

    public String spell(int word) {
        char[] letters = new char[length];
        for (int rest = word, i = length - 1; i >= 0; rest /= alphabet.size(), i--) {
            letters[i] = alphabet.letter(rest % alphabet.size());
        }
        return new String(letters);
    }

    /** The number of words that are their own reverse complement. */
    public int palindromes() {
        return length % 2 == 0 ? new Words(alphabet, length / 2).count() : 0;
    }
}
