package org.motifex.scan.shard;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.files.ScratchFile;
import org.motifex.scan.table.RecordCodec;

/**
 * Notes the records for a merge that will want to see them. A record is its description, any chunks of codes, a zero,
 * and the number of residues that were left out, which only format 1 does. A byte before each record, and after the
 * last, says whether one follows.
 */
final class RecordLog implements RecordSink, AutoCloseable {
    private static final int CHUNK = 1 << 16;

    private final ScratchFile file = new ScratchFile();

    @Override
    public void begin(SequenceRecord record) {
        try {
            file.output().writeBoolean(true);
            RecordCodec.write(record, file.output());
        } catch (IOException e) {
            throw ScratchFile.fault(e);
        }
    }

    @Override
    public void codes(byte[] codes, int count) {
        try {
            if (count > 0) {
                file.output().writeInt(count);
                file.output().write(codes, 0, count);
            }
        } catch (IOException e) {
            throw ScratchFile.fault(e);
        }
    }

    @Override
    public void end() {
        try {
            file.output().writeInt(0);
            file.output().writeLong(0);
        } catch (IOException e) {
            throw ScratchFile.fault(e);
        }
    }

    void copyTo(Consumer<byte[]> output) {
        try (DataInputStream input = file.input()) {
            for (byte[] chunk = input.readNBytes(CHUNK); chunk.length > 0; chunk = input.readNBytes(CHUNK)) {
                output.accept(chunk);
            }
        } catch (IOException e) {
            throw ScratchFile.fault(e);
        }
    }

    /** Gives the records to a sink, with the wildcard for each residue that was left out. */
    static void replay(DataInput input, Alphabet alphabet, RecordSink sink) throws IOException {
        byte[] unknown = new byte[CHUNK];
        Arrays.fill(unknown, (byte) alphabet.wildcard());
        while (input.readBoolean()) {
            sink.begin(RecordCodec.read(input));
            for (int count = input.readInt(); count > 0; count = input.readInt()) {
                byte[] codes = new byte[count];
                input.readFully(codes);
                sink.codes(codes, count);
            }
            for (long left = input.readLong(); left > 0; left -= CHUNK) {
                sink.codes(unknown, (int) Math.min(left, CHUNK));
            }
            sink.end();
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
