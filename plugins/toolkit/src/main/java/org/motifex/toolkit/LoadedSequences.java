package org.motifex.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/** Records held in memory, at a byte for each residue, for work that must see them all at once. */
public record LoadedSequences(List<SequenceRecord> records, List<Chunk> residues) implements Sequences {

    /** Reads every record. */
    public static LoadedSequences of(Sequences source, Alphabet alphabet) {
        List<SequenceRecord> records = new ArrayList<>();
        List<Chunk> residues = new ArrayList<>();
        forEach(source, alphabet, (record, letters) -> {
            records.add(record);
            residues.add(letters);
        });
        return new LoadedSequences(List.copyOf(records), List.copyOf(residues));
    }

    /** Hands over each record whole, and holds only one at a time. */
    public static void forEach(Sequences source, Alphabet alphabet, BiConsumer<SequenceRecord, Chunk> action) {
        HeldRecord current = new HeldRecord();
        source.stream(alphabet, new RecordSink() {
            private SequenceRecord begun = new SequenceRecord(0, "");

            @Override
            public void begin(SequenceRecord record) {
                begun = record;
            }

            @Override
            public void codes(byte[] codes, int count) {
                current.codes(codes, count);
            }

            @Override
            public void end() {
                byte[] codes = current.take();
                action.accept(begun, Chunk.of(alphabet, codes, 0, codes.length));
            }
        });
    }

    /** One linear record, or a circle, as the first of a set of its own. */
    public static LoadedSequences of(SequenceRecord record, Chunk residues) {
        return new LoadedSequences(
                List.of(new SequenceRecord(0, record.name(), record.offset(), record.circumference())),
                List.of(residues));
    }

    @Override
    public Alphabet likelyAlphabet() {
        return residues.isEmpty() ? Alphabet.DNA : residues.get(0).alphabet();
    }

    @Override
    public long expectedResidues() {
        return residues.stream().mapToLong(one -> one.end() - one.begin()).sum();
    }

    @Override
    public Sequences rereadable() {
        return this;
    }

    @Override
    public long stream(Alphabet alphabet, RecordSink sink) {
        for (int index = 0; index < records.size(); index++) {
            Chunk one = residues.get(index);
            sink.begin(records.get(index));
            sink.codes(Arrays.copyOfRange(one.codes(), one.begin(), one.end()), one.end() - one.begin());
            sink.end();
        }
        return expectedResidues();
    }
}
