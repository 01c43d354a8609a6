package org.motifex.scan.table;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motifex.api.hit.Hit;
import org.motifex.files.ScratchFile;

/** Holds hits in order for one later reading: the latest in memory, and all before them in a scratch file. */
final class HitSpool implements AutoCloseable {
    static final int HELD_IN_MEMORY = 20_000;

    private final HitCodec codec;
    private final int heldInMemory;
    private final List<Hit> latest = new ArrayList<>();
    private @Nullable ScratchFile file;
    private long spilled;

    HitSpool(HitCodec codec, int heldInMemory) {
        this.codec = codec;
        this.heldInMemory = heldInMemory;
    }

    void add(Hit hit) {
        latest.add(hit);
        if (latest.size() > heldInMemory) {
            if (file == null) {
                file = new ScratchFile();
            }
            try {
                for (Hit held : latest) {
                    codec.write(held, file.output());
                }
            } catch (IOException e) {
                throw ScratchFile.fault(e);
            }
            spilled += latest.size();
            latest.clear();
        }
    }

    void replay(Consumer<Hit> consumer) {
        if (file != null) {
            try (DataInputStream input = file.input()) {
                for (long count = 0; count < spilled; count++) {
                    consumer.accept(codec.read(input));
                }
            } catch (IOException e) {
                throw ScratchFile.fault(e);
            }
        }
        latest.forEach(consumer);
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
