package org.motifex.scan.table;

import java.io.DataInputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.files.ScratchFile;
import org.motifex.host.internal.sequence.SequenceSource;

/** The length of each record, noted as the records stream by and then looked up in order, in constant memory. */
public final class RecordLengths implements AutoCloseable {
    private final ScratchFile file = new ScratchFile();
    private @Nullable DataInputStream input;
    private long index = -1;
    private long length;

    /** The same records, measured on their way to the sink. */
    public SequenceSource measuring(SequenceSource sequences) {
        return (alphabet, sink) -> sequences.read(alphabet, measuringFor(sink));
    }

    /** A sink that measures records and passes them on. */
    RecordSink measuringFor(RecordSink sink) {
        return new RecordSink() {
            private long residues;

            @Override
            public void begin(SequenceRecord record) {
                residues = 0;
                sink.begin(record);
            }

            @Override
            public void codes(byte[] codes, int count) {
                residues += count;
                sink.codes(codes, count);
            }

            @Override
            public void end() {
                try {
                    file.output().writeLong(residues);
                } catch (IOException e) {
                    throw ScratchFile.fault(e);
                }
                sink.end();
            }
        };
    }

    /** The length of a record that is not before the last one asked for, once all have been read. */
    public long of(SequenceRecord record) {
        try {
            if (input == null) {
                input = file.input();
            }
            for (; index < record.index(); index++) {
                length = input.readLong();
            }
            return length;
        } catch (IOException e) {
            throw ScratchFile.fault(e);
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
