package org.motifex.scan.table;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.files.Binary;

/** What is known of a record besides its residues, as bytes. Shard files hold these. */
public final class RecordCodec {
    private RecordCodec() {}

    /** Writes one record. */
    public static void write(SequenceRecord record, DataOutput output) throws IOException {
        output.writeLong(record.index());
        Binary.writeText(record.name(), output);
        boolean plain = record.offset() == 0 && !record.isCircular();
        output.writeBoolean(plain);
        if (!plain) {
            output.writeLong(record.offset());
            output.writeLong(record.circumference());
        }
    }

    /** Reads one record. */
    public static SequenceRecord read(DataInput input) throws IOException {
        long index = input.readLong();
        String name = Binary.readText(input);
        return input.readBoolean()
                ? new SequenceRecord(index, name)
                : new SequenceRecord(index, name, input.readLong(), input.readLong());
    }
}
