package org.motifex.plugins.enrich;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/** Neighbouring records joined by separators, so that an engine can scan many short ones in one call. */
final class Block {
    private static final int RESIDUES = 1 << 15;
    private static final int STRIDE_BITS = 4;

    private final Alphabet alphabet;
    private final int first;
    private final byte[] codes;

    /** Where each record starts, and where one more would. */
    private final int[] starts;

    /** The record at every sixteenth index. */
    private final int[] landmarks;

    private Block(List<Chunk> records, int first) {
        this.first = first;
        alphabet = records.get(0).alphabet();
        starts = new int[records.size() + 1];
        for (int i = 0; i < records.size(); i++) {
            starts[i + 1] = starts[i] + records.get(i).end() - records.get(i).begin() + 1;
        }
        codes = new byte[starts[records.size()]];
        landmarks = new int[((codes.length - 1) >> STRIDE_BITS) + 1];
        int landmark = 0;
        for (int i = 0; i < records.size(); i++) {
            System.arraycopy(records.get(i).codes(), records.get(i).begin(), codes, starts[i], length(i));
            codes[starts[i + 1] - 1] = (byte) alphabet.separator();
            while (landmark <= (starts[i + 1] - 1) >> STRIDE_BITS) {
                landmarks[landmark++] = i;
            }
        }
    }

    /** All the records, in blocks of about the same size. No record is split. */
    static List<Block> of(List<Chunk> records) {
        List<Block> blocks = new ArrayList<>();
        int first = 0;
        long residues = 0;
        for (int next = 1; next <= records.size(); next++) {
            residues += records.get(next - 1).end() - records.get(next - 1).begin() + 1;
            if (residues >= RESIDUES || next == records.size()) {
                blocks.add(new Block(records.subList(first, next), first));
                first = next;
                residues = 0;
            }
        }
        return blocks;
    }

    int size() {
        return codes.length;
    }

    /** The number, among all records, of the one at an index of the forward strand. */
    int recordAt(int index) {
        int record = landmarks[index >> STRIDE_BITS];
        while (starts[record + 1] <= index) {
            record++;
        }
        return first + record;
    }

    /** The index of a record's first residue on the forward strand. */
    int startOf(int record) {
        return starts[record - first];
    }

    private int length(int record) {
        return starts[record + 1] - starts[record] - 1;
    }

    /** Scans one strand. Matches have indexes in that strand of the whole block. */
    void scan(ChunkScanner scanner, boolean reversed, MatchSink matches) {
        byte[] strand = reversed ? alphabet.reverseComplement(codes, 0, codes.length) : codes;
        if (scanner.takesJoinedRecords()) {
            scanner.scanBest(Chunk.of(alphabet, strand, 0, strand.length), matches);
            return;
        }
        for (int i = 0; i + 1 < starts.length; i++) {
            int begin = reversed ? strand.length - starts[i] - length(i) : starts[i];
            if (length(i) > 0) {
                scanner.scanBest(Chunk.of(alphabet, strand, begin, begin + length(i)), matches);
            }
        }
    }
}
