package org.motifex.scan.table;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.Utf8Text;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.hit.WholeRecordLayout;
import org.motifex.api.sequence.Alphabet;
import org.motifex.files.Binary;
import org.motifex.files.Output;
import org.motifex.files.ScratchFile;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.sequence.SequenceSource;

/**
 * Brings records together with their hits for a {@link WholeRecordLayout}. A record's length is known only after its
 * residues, and its hits may come only after the last record, so all three wait in scratch files.
 */
final class RecordSpool implements HitFile {
    private static final int PIECE = 1 << 16;
    private static final long END = -1;

    private final Installed<HitWriter> writer;
    private final WholeRecordLayout layout;
    private final Alphabet alphabet;
    private final Output output;
    private final RecordLengths lengths = new RecordLengths();
    private final ScratchFile records = new ScratchFile();
    private final ScratchFile hits = new ScratchFile();

    @FunctionalInterface
    private interface FileWork {
        void run() throws IOException;
    }

    RecordSpool(Installed<HitWriter> writer, WholeRecordLayout layout, Alphabet alphabet, Output output) {
        this.alphabet = alphabet;
        this.output = output;
        this.writer = writer;
        this.layout = layout;
    }

    @Override
    public SequenceSource watch(SequenceSource sequences) {
        return sequences.filtered(sink -> lengths.measuringFor(copying(sink)));
    }

    private RecordSink copying(RecordSink sink) {
        return new RecordSink() {
            @Override
            public void begin(SequenceRecord record) {
                onFile(() -> RecordCodec.write(record, records.output()));
                sink.begin(record);
            }

            @Override
            public void codes(byte[] codes, int count) {
                onFile(() -> records.output().write(codes, 0, count));
                sink.codes(codes, count);
            }

            @Override
            public void end() {
                sink.end();
            }
        };
    }

    @Override
    public Runnable prepare(List<Hit> batch) {
        return () -> batch.forEach(this::add);
    }

    private void add(Hit hit) {
        onFile(() -> {
            hits.output().writeLong(hit.sequence().index());
            Binary.writeText(render(text -> layout.append(hit, text)).toString(), hits.output());
        });
    }

    /** Writes every record, once all have been read and all hits added. */
    @Override
    public void finish(Totals totals) {
        long recordCount = totals.counts().records();
        onFile(() -> {
            hits.output().writeLong(END);
            DataInputStream hitInput = hits.input();
            DataInputStream recordInput = records.input();
            long nextHitIn = hitInput.readLong();
            for (long index = 0; index < recordCount; index++) {
                SequenceRecord record = RecordCodec.read(recordInput);
                long length = lengths.of(record);
                output.write(render(text -> layout.beginRecord(record, alphabet, length, text)));
                for (; nextHitIn == index; nextHitIn = hitInput.readLong()) {
                    output.write(Binary.readText(hitInput));
                }
                copyResidues(recordInput, length);
                output.write(render(text -> layout.endRecord(length, text)));
            }
        });
    }

    private void copyResidues(DataInputStream input, long length) throws IOException {
        for (long done = 0; done < length; done += PIECE) {
            long offset = done;
            byte[] codes = new byte[(int) Math.min(PIECE, length - offset)];
            input.readFully(codes);
            output.write(render(text -> layout.appendResidues(offset, alphabet.decode(codes, 0, codes.length), text)));
        }
    }

    private Utf8Text render(Consumer<Utf8Text> piece) {
        Utf8Text text = new Utf8Text();
        writer.run(unused -> piece.accept(text));
        return text;
    }

    private static void onFile(FileWork work) {
        try {
            work.run();
        } catch (IOException e) {
            throw ScratchFile.fault(e);
        }
    }

    @Override
    public void close() {
        try (lengths;
                records) {
            hits.close();
        }
    }
}
