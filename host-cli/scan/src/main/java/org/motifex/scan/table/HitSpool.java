package org.motifex.scan.table;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motifex.api.hit.Hit;
import org.motifex.files.Binary;
import org.motifex.files.ScratchFile;
import org.motifex.host.internal.run.OrderedPipeline;
import org.motifex.host.internal.scan.HitColumns;
import org.motifex.host.internal.scan.MotifStrands;

/** Holds batches of hits, as bytes, for one later reading: the first in memory, and the others in a scratch file. */
final class HitSpool implements AutoCloseable {
    static final int HELD_IN_MEMORY = 1 << 21;

    private final HitCodec codec;
    private final int threads;
    private final List<Packed> first = new ArrayList<>();
    private long room;
    private @Nullable ScratchFile file;
    private long spilled;

    /** What the hits that came as columns refer to. */
    private @Nullable MotifStrands motifStrands;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Packed(boolean columns, byte[] bytes) {}

    HitSpool(HitSource source, int bytesInMemory) {
        this.codec = new HitCodec(source);
        this.threads = source.threads();
        this.room = bytesInMemory;
    }

    /** Packs a batch on any thread, and gives the step that adds it, which must be run in order. */
    Runnable prepare(List<Hit> hits) {
        if (hits.isEmpty()) {
            return () -> {};
        }
        if (hits instanceof HitColumns columns) {
            Packed packed = new Packed(true, ColumnCodec.write(columns));
            return () -> {
                motifStrands = columns.motifStrands();
                add(packed);
            };
        }
        Packed packed = new Packed(false, Binary.bytes(hits, (all, out) -> Binary.writeList(all, codec::write, out)));
        return () -> add(packed);
    }

    private void add(Packed packed) {
        room -= packed.bytes.length;
        if (room >= 0) {
            first.add(packed);
            return;
        }
        if (file == null) {
            file = new ScratchFile();
        }
        try {
            file.output().writeBoolean(packed.columns);
            file.output().writeInt(packed.bytes.length);
            file.output().write(packed.bytes);
            spilled++;
        } catch (IOException e) {
            throw ScratchFile.fault(e);
        }
    }

    /** Gives the batches to an outlet, which prepares them on several threads. It does not finish the outlet. */
    void replay(HitOutlet outlet) {
        OrderedPipeline.<Runnable>run(
                file == null ? 1 : threads,
                jobs -> forEach(packed -> jobs.accept(steps -> steps.accept(outlet.prepare(unpack(packed))))),
                Runnable::run);
    }

    private void forEach(Consumer<Packed> consumer) {
        first.forEach(consumer);
        if (file != null) {
            try (DataInputStream input = file.input()) {
                for (long count = 0; count < spilled; count++) {
                    Packed packed = new Packed(input.readBoolean(), new byte[input.readInt()]);
                    input.readFully(packed.bytes);
                    consumer.accept(packed);
                }
            } catch (IOException e) {
                throw ScratchFile.fault(e);
            }
        }
    }

    private List<Hit> unpack(Packed packed) {
        try {
            return packed.columns && motifStrands != null
                    ? ColumnCodec.read(packed.bytes, motifStrands)
                    : Binary.readList(codec::read, new DataInputStream(new ByteArrayInputStream(packed.bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
