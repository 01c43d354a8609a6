package org.motifex.plugins.differential;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/**
 * One record, ready to be scanned many times. No array is written to once it is made.
 *
 * @param groups for each position, the few letters that begin there as one number, the first in the highest bits
 * @param runs the start and the end of each run of definite letters
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Text(Alphabet alphabet, byte[] codes, char[] groups, int[] runs) {
    static final int BYTES_PER_RESIDUE = 3;

    static Text of(Chunk record) {
        return of(record.alphabet(), Arrays.copyOfRange(record.codes(), record.begin(), record.end()));
    }

    static Text of(Alphabet alphabet, byte[] codes) {
        int size = alphabet.size();
        int bits = bitsPerLetter(alphabet);
        int highest = bits * (lettersPerGroup(alphabet) - 1);
        char[] groups = new char[codes.length];
        int group = 0;
        for (int i = codes.length - 1; i >= 0; i--) {
            group = group >> bits | (codes[i] < size ? codes[i] : 0) << highest;
            groups[i] = (char) group;
        }
        IntStream.Builder runs = IntStream.builder();
        boolean inRun = false;
        for (int i = 0; i <= codes.length; i++) {
            if (inRun != (i < codes.length && codes[i] < size)) {
                runs.add(i);
                inRun = !inRun;
            }
        }
        return new Text(alphabet, codes, groups, runs.build().toArray());
    }

    static int bitsPerLetter(Alphabet alphabet) {
        return alphabet.isNucleotide() ? 2 : 5;
    }

    static int lettersPerGroup(Alphabet alphabet) {
        return alphabet.isNucleotide() ? 4 : 2;
    }

    Chunk chunk() {
        return Chunk.of(alphabet, codes, 0, codes.length);
    }

    /** The windows of a width that hold only definite letters. */
    long placements(int width) {
        long sum = 0;
        for (int run = 0; run < runs.length; run += 2) {
            sum += Math.max(0, runs[run + 1] - runs[run] - width + 1);
        }
        return sum;
    }

    /**
     * The letter at a column of a site, as it reads along the site's strand. The column may lie in the flanks.
     *
     * @return -1 if there is no definite letter
     */
    int letter(Match site, int column) {
        int index = site.reverse() ? site.end() - 1 - column : site.start() + column;
        if (index < 0 || index >= codes.length || codes[index] >= alphabet.size()) {
            return -1;
        }
        return site.reverse() ? alphabet.complement(codes[index]) : codes[index];
    }
}
