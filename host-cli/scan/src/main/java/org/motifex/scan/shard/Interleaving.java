package org.motifex.scan.shard;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.motifex.api.hit.Hit;
import org.motifex.scan.table.HitCodec;

/**
 * The hits of several shards in the order of a single run. All hits at one start lie in one shard, already in order, so
 * the record and the start decide. It holds one hit of each shard, and a hit takes O(log shards) time.
 */
final class Interleaving implements AutoCloseable {
    private static final int BATCH = 2048;

    private final HitCodec codec;
    private final List<Cursor> opened = new ArrayList<>();
    private final Queue<Head> heads = new PriorityQueue<>(
            Comparator.<Head>comparingLong(head -> head.hit.sequence().index())
                    .thenComparingLong(head -> head.hit.start()));

    private record Cursor(Path path, DataInputStream input) {}

    private record Head(Hit hit, Cursor cursor, long following) {}

    Interleaving(HitCodec codec) {
        this.codec = codec;
    }

    void add(ShardFile file) {
        try {
            Cursor cursor = new Cursor(file.path(), file.openHits());
            opened.add(cursor);
            advance(cursor, file.label().hits());
        } catch (IOException e) {
            throw ShardFile.fault(file.path(), e);
        }
    }

    void forEachBatch(Consumer<List<Hit>> batches) {
        while (!heads.isEmpty()) {
            List<Hit> batch = new ArrayList<>();
            while (batch.size() < BATCH && !heads.isEmpty()) {
                Head head = heads.remove();
                batch.add(head.hit);
                advance(head.cursor, head.following);
            }
            batches.accept(batch);
        }
    }

    private void advance(Cursor cursor, long left) {
        try {
            if (left > 0) {
                heads.add(new Head(codec.read(cursor.input), cursor, left - 1));
            }
        } catch (IOException e) {
            throw ShardFile.fault(cursor.path, e);
        }
    }

    @Override
    public void close() {
        for (Cursor cursor : opened) {
            try {
                cursor.input.close();
            } catch (IOException e) {
                throw ShardFile.fault(cursor.path, e);
            }
        }
    }
}
