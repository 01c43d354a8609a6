package org.motifex.plugins.dinucleotide;

import org.motifex.api.model.Dinucleotides;
import org.motifex.api.sequence.Chunk;

/** The words at some thousands of starts, which all sieves share, and room for a sieve's survivors. For one thread. */
final class Tile {

    /** Few enough starts to stay in the processor's cache. */
    static final int SIZE = 8192;

    final char[] words;
    final int[] survivors;
    final int[] slack;
    int from;

    private final Chunk chunk;
    private char[] places = new char[0];

    Tile(Chunk chunk) {
        int size = Math.min(SIZE, chunk.to() - chunk.from());
        this.chunk = chunk;
        this.words = new char[size + Dinucleotides.MAX_WIDTH];
        this.survivors = new int[size];
        this.slack = new int[size];
    }

    /** Moves to a first start, and returns whether any word from there on is of definite bases. */
    boolean moveTo(int start) {
        from = start;
        byte[] codes = chunk.codes();
        int count = Math.min(words.length + Sieve.WORD - 1, chunk.end() - from);
        int word = 0;
        int definite = 0;
        boolean any = false;
        for (int index = 0; index < count; index++) {
            int code = codes[from + index];
            word = ((word << 2) | (code & 3)) & (Sieve.AMBIGUOUS - 1);
            definite = code < Deficits.BASES ? definite + 1 : 0;
            any |= definite >= Sieve.WORD;
            words[Math.max(0, index - Sieve.WORD + 1)] = (char) (definite >= Sieve.WORD ? word : Sieve.AMBIGUOUS);
        }
        return any;
    }

    /** Room for a list of places in {@link #words} for each query of a group. */
    char[] places() {
        if (places.length == 0) {
            places = new char[QueryGroup.SIZE * words.length];
        }
        return places;
    }

    /** The number of starts here that have room for a window. */
    int starts(int width) {
        return Math.min(SIZE, Math.min(chunk.to(), chunk.end() - width + 1) - from);
    }
}
