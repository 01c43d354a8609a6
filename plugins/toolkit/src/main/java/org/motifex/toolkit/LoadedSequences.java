package org.motifex.toolkit;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/** Records held in memory, at a byte for each residue, for work that must see them all at once. */
public record LoadedSequences(List<SequenceRecord> records, List<Chunk> residues) {

    /** Reads every record. */
    public static LoadedSequences of(Sequences source, Alphabet alphabet) {
        List<SequenceRecord> records = new ArrayList<>();
        List<Chunk> residues = new ArrayList<>();
        HeldRecord current = new HeldRecord();
        source.stream(alphabet, new RecordSink() {
            @Override
            public void begin(SequenceRecord record) {
                records.add(record);
            }

            @Override
            public void codes(byte[] codes, int count) {
                current.codes(codes, count);
            }

            @Override
            public void end() {
                byte[] codes = current.take();
                residues.add(Chunk.of(alphabet, codes, 0, codes.length));
            }
        });
        return new LoadedSequences(List.copyOf(records), List.copyOf(residues));
    }
}
