package org.motifex.plugins.variants;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.SequenceIndex;
import org.motifex.api.sequence.SequenceSink;

/** Random access to sequences that can only be streamed, through a copy on disk with a byte for each residue. */
final class ScratchCopy implements SequenceIndex, RecordSink {
    private final Alphabet alphabet;
    private final FileChannel channel;
    private final List<Entry> records = new ArrayList<>();
    private final List<Long> offsets = new ArrayList<>();
    private String name = "";
    private long written;

    private ScratchCopy(Alphabet alphabet, FileChannel channel) {
        this.alphabet = alphabet;
        this.channel = channel;
    }

    static ScratchCopy of(Sequences sequences, Alphabet alphabet) {
        try {
            FileChannel channel = FileChannel.open(
                    Files.createTempFile("motifex", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            ScratchCopy copy = new ScratchCopy(alphabet, channel);
            try {
                sequences.stream(alphabet, copy);
            } catch (RuntimeException e) {
                channel.close();
                throw e;
            }
            return copy;
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private static InputException unwritable(IOException e) {
        return new InputException(
                "the genome has no index, and cannot be copied to " + System.getProperty("java.io.tmpdir") + " ("
                        + e.getMessage() + ")",
                "index it with 'samtools faidx', or make room there");
    }

    @Override
    public void begin(SequenceRecord record) {
        name = record.name();
        offsets.add(written);
    }

    @Override
    public void codes(byte[] codes, int count) {
        try {
            for (ByteBuffer buffer = ByteBuffer.wrap(codes, 0, count); buffer.hasRemaining(); ) {
                written += channel.write(buffer);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    @Override
    public void end() {
        records.add(new Entry(name, written - offsets.get(records.size())));
    }

    @Override
    public List<Entry> records() {
        return records;
    }

    @Override
    public void read(int record, long start, long end, SequenceSink sink) throws IOException {
        byte[] codes = new byte[Math.toIntExact(end - start)];
        for (ByteBuffer buffer = ByteBuffer.wrap(codes); buffer.hasRemaining(); ) {
            if (channel.read(buffer, offsets.get(record) + start + buffer.position()) < 0) {
                throw new EOFException("its scratch copy was cut short");
            }
        }
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) alphabet.letter(codes[i]);
        }
        sink.residues(codes, 0, codes.length, 0);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
