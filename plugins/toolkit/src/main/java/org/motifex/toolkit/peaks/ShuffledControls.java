package org.motifex.toolkit.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.DinucleotideShuffle;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.SplitMix;

/** Shuffled copies of peaks. Ambiguous letters stay in place, so that a copy has the same windows as its peak. */
public final class ShuffledControls {
    private ShuffledControls() {}

    static LoadedSequences of(LoadedSequences peaks, SplitMix random) {
        List<SequenceRecord> records = new ArrayList<>();
        List<Chunk> residues = new ArrayList<>();
        for (int i = 0; i < peaks.records().size(); i++) {
            records.add(new SequenceRecord(i, peaks.records().get(i).name() + "_shuffled"));
            residues.add(shuffle(peaks.residues().get(i), random.child(i)));
        }
        return new LoadedSequences(List.copyOf(records), List.copyOf(residues));
    }

    /** Each run of definite letters keeps its own pairs of neighbours. */
    public static Chunk shuffle(Chunk peak, SplitMix random) {
        Alphabet alphabet = peak.alphabet();
        byte[] codes = Arrays.copyOfRange(peak.codes(), peak.begin(), peak.end());
        int start = 0;
        for (int end = 0; end <= codes.length; end++) {
            if (end == codes.length || codes[end] >= alphabet.size()) {
                if (end > start) {
                    Chunk run = DinucleotideShuffle.of(Chunk.of(alphabet, codes, start, end), random);
                    System.arraycopy(run.codes(), 0, codes, start, end - start);
                }
                start = end + 1;
            }
        }
        return Chunk.of(alphabet, codes, 0, codes.length);
    }
}
