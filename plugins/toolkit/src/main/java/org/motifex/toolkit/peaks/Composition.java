package org.motifex.toolkit.peaks;

import java.util.List;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/**
 * What some residues are made of.
 *
 * @param definite how many are not ambiguous
 * @param strong how many are G or C, if they are nucleotides
 */
record Composition(long definite, long strong) {
    private static final int STRONG = Alphabet.DNA.members(Alphabet.DNA.code('S'));

    static Composition of(List<Chunk> chunks) {
        long definite = 0;
        long strong = 0;
        for (Chunk chunk : chunks) {
            byte[] codes = chunk.codes();
            int letters = chunk.alphabet().size();
            for (int i = chunk.begin(); i < chunk.end(); i++) {
                definite += codes[i] < letters ? 1 : 0;
                strong += (1 << codes[i] & STRONG) != 0 ? 1 : 0;
            }
        }
        return new Composition(definite, strong);
    }

    /** The share of G and C among the definite bases, or a half if there are none. */
    double gc() {
        return definite == 0 ? 0.5 : (double) strong / definite;
    }
}
