package org.motifex.plugins.fuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Dynamic programming that aligns a word from its last letter, reading the sequence backwards from one end. A row holds
 * the fewest edits in each lane after some number of residues. Immutable.
 */
final class Band {
    private final FuzzyWord word;
    private final Lanes lanes;

    Band(FuzzyWord word, Lanes lanes) {
        this.word = word;
        this.lanes = lanes;
    }

    /** The row before any residue. */
    byte[] firstRow() {
        byte[] row = new byte[lanes.count];
        Arrays.fill(row, Lanes.NONE);
        row[lanes.origin] = 0;
        addDeletions(row, 0);
        return row;
    }

    /** Fills the row that follows one of so many residues, and says whether it holds any alignment. */
    boolean advance(byte[] row, int read, int code, byte[] next) {
        Arrays.fill(next, Lanes.NONE);
        for (int lane = 0; lane < row.length; lane++) {
            int left = lettersLeft(read, lane);
            if (row[lane] != Lanes.NONE && left > 0) {
                lanes.offer(next, 0, lane, row[lane] + word.cost(left - 1, code));
                lanes.offer(next, 0, lanes.afterInsertion[lane], row[lane] + 1);
            }
        }
        return addDeletions(next, read + 1);
    }

    private boolean addDeletions(byte[] row, int read) {
        boolean isAlive = false;
        for (int lane = 0; lane < row.length; lane++) {
            if (row[lane] != Lanes.NONE) {
                isAlive = true;
                if (lettersLeft(read, lane) > 0) {
                    lanes.offer(row, 0, lanes.afterDeletion[lane], row[lane] + 1);
                }
            }
        }
        return isAlive;
    }

    private int lettersLeft(int read, int lane) {
        return word.length() - read + lanes.shift[lane];
    }

    /** The fewest edits of a row's alignments that have used the whole word. */
    int finished(byte[] row, int read) {
        int fewest = Lanes.NONE;
        for (int lane = 0; read >= word.minLength() && lane < row.length; lane++) {
            if (lettersLeft(read, lane) == 0) {
                fewest = Math.min(fewest, row[lane]);
            }
        }
        return fewest;
    }

    /** The fewest edits of an alignment within one record that ends before index {@code end}. */
    int distance(byte[] codes, int begin, int end) {
        byte[] row = firstRow();
        byte[] next = new byte[row.length];
        int fewest = Lanes.NONE;
        for (int read = 0; isReadable(codes, begin, end - read - 1); read++) {
            if (!advance(row, read, codes[end - read - 1], next)) {
                break;
            }
            fewest = Math.min(fewest, finished(next, read + 1));
            byte[] spare = row;
            row = next;
            next = spare;
        }
        return fewest;
    }

    private boolean isReadable(byte[] codes, int begin, int index) {
        return index >= begin && codes[index] != word.alphabet().separator();
    }

    /**
     * The steps ({@code =XID}) of the best alignment at an end, or none. The best has the fewest edits, then the fewest
     * gaps, then the most residues. The lanes must be {@link Lanes#byGaps}.
     */
    String align(byte[] codes, int begin, int end) {
        List<byte[]> rows = new ArrayList<>(List.of(firstRow()));
        for (int read = 0; isReadable(codes, begin, end - read - 1); read++) {
            byte[] next = new byte[lanes.count];
            if (!advance(rows.get(read), read, codes[end - read - 1], next)) {
                break;
            }
            rows.add(next);
        }
        int best = Lanes.CLOSED;
        int bestRank = Integer.MAX_VALUE;
        for (int lane = 0; lane < lanes.count; lane++) {
            int read = word.length() + lanes.shift[lane];
            int edits = read < rows.size() ? rows.get(read)[lane] : Lanes.NONE;
            int rank = edits * Lanes.NONE + lanes.gaps[lane];
            if (edits != Lanes.NONE && rank <= bestRank) {
                best = lane;
                bestRank = rank;
            }
        }
        return best == Lanes.CLOSED ? "" : trace(rows, best, codes, end);
    }

    /** Walks from the site's start, and pairs letters while it can, then inserts, and only then deletes. */
    private String trace(List<byte[]> rows, int last, byte[] codes, int end) {
        StringBuilder steps = new StringBuilder();
        int lane = last;
        int read = word.length() + lanes.shift[lane];
        while (read > 0 || lane != lanes.origin) {
            int edits = rows.get(read)[lane];
            int position = lettersLeft(read, lane);
            boolean canPair = read > 0 && position < word.length();
            int cost = canPair ? word.cost(position, codes[end - read]) : 0;
            int before = beforeInsertion(lane);
            if (canPair && rows.get(read - 1)[lane] + cost == edits) {
                steps.append(cost == 0 ? '=' : 'X');
                read--;
            } else if (read > 0 && before != Lanes.CLOSED && rows.get(read - 1)[before] + 1 == edits) {
                steps.append('I');
                lane = before;
                read--;
            } else {
                steps.append('D');
                lane--;
            }
        }
        return steps.toString();
    }

    private int beforeInsertion(int lane) {
        int before = lane - 1;
        while (before != Lanes.CLOSED && lanes.afterInsertion[before] != lane) {
            before--;
        }
        return before;
    }
}
