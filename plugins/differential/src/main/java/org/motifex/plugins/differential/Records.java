package org.motifex.plugins.differential;

import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/**
 * Records laid end to end, to be scanned many times. With an array for each, a scan of short records would spend most
 * of its time waiting for memory.
 */
final class Records {
    static final int BYTES_PER_RESIDUE = 3;

    private final List<Chunk> chunks;

    /** For each position, the few letters that begin there as one number, the first in the highest bits. */
    private final char[] groups;

    /** Where each record begins in {@link #groups}, and at last where they all end. */
    private final int[] offsets;

    /** The start and the end in {@link #groups} of each run of definite letters. */
    private final int[] bounds;

    /** Each record's first run, and at last the number of runs. */
    private final int[] firstRuns;

    /** The codes of each chunk must begin at index 0. */
    Records(Alphabet alphabet, List<Chunk> chunks) {
        this.chunks = chunks;
        groups = new char[Math.toIntExact(residues(chunks) + (long) Scanner.UNROLLED * lettersPerGroup(alphabet))];
        offsets = new int[chunks.size() + 1];
        firstRuns = new int[chunks.size() + 1];
        IntStream.Builder found = IntStream.builder();
        for (int record = 0; record < chunks.size(); record++) {
            Chunk chunk = chunks.get(record);
            group(chunk, offsets[record]);
            offsets[record + 1] = offsets[record] + chunk.end();
            firstRuns[record + 1] = firstRuns[record] + findRuns(chunk, offsets[record], found);
        }
        bounds = found.build().toArray();
    }

    private void group(Chunk chunk, int offset) {
        byte[] codes = chunk.codes();
        int size = chunk.alphabet().size();
        int bits = bitsPerLetter(chunk.alphabet());
        int highest = bits * (lettersPerGroup(chunk.alphabet()) - 1);
        int group = 0;
        for (int i = chunk.end() - 1; i >= 0; i--) {
            group = (group >> bits) | ((codes[i] < size ? codes[i] : 0) << highest);
            groups[offset + i] = (char) group;
        }
    }

    private static int findRuns(Chunk chunk, int offset, IntStream.Builder bounds) {
        byte[] codes = chunk.codes();
        int size = chunk.alphabet().size();
        int runs = 0;
        int start = 0;
        for (int end = 0; end <= chunk.end(); end++) {
            if (end == chunk.end() || codes[end] >= size) {
                if (end > start) {
                    bounds.add(offset + start).add(offset + end);
                    runs++;
                }
                start = end + 1;
            }
        }
        return runs;
    }

    static long residues(List<Chunk> chunks) {
        return chunks.stream().mapToLong(Chunk::end).sum();
    }

    static int bitsPerLetter(Alphabet alphabet) {
        return alphabet.isNucleotide() ? 2 : 5;
    }

    static int lettersPerGroup(Alphabet alphabet) {
        return alphabet.isNucleotide() ? 4 : 2;
    }

    List<Chunk> chunks() {
        return chunks;
    }

    int size() {
        return chunks.size();
    }

    /** The array itself, which goes on a little past the last record. */
    char[] groups() {
        return groups;
    }

    int offset(int record) {
        return offsets[record];
    }

    int firstRun(int record) {
        return firstRuns[record];
    }

    int runStart(int run) {
        return bounds[2 * run];
    }

    int runEnd(int run) {
        return bounds[2 * run + 1];
    }

    /** A record's windows of a width that hold only definite letters. */
    int placements(int record, int width) {
        int sum = 0;
        for (int run = firstRuns[record]; run < firstRuns[record + 1]; run++) {
            sum += Math.max(0, runEnd(run) - runStart(run) - width + 1);
        }
        return sum;
    }

    /**
     * The letter at a column of a site, as it reads along the site's strand. The column may lie in the flanks.
     *
     * @return -1 if there is no definite letter
     */
    int letter(int record, Match site, int column) {
        Chunk chunk = chunks.get(record);
        int index = site.reverse() ? site.end() - 1 - column : site.start() + column;
        if (index < 0
                || index >= chunk.end()
                || chunk.codes()[index] >= chunk.alphabet().size()) {
            return -1;
        }
        return site.reverse() ? chunk.alphabet().complement(chunk.codes()[index]) : chunk.codes()[index];
    }
}
