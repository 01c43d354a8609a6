package org.motifex.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Gzip data whose BGZF blocks are inflated ahead of the reader by other threads, which hold at most 512 KB each. From
 * the first bytes that are no sound block, {@link GzipStream} takes over. So it alone reads other gzip and judges
 * faults.
 */
final class ParallelGzipStream extends BulkStream {
    private static final int BLOCKS_PER_THREAD = 4;

    /** More would inflate faster than one thread can parse. */
    private static final int MAX_THREADS = 8;

    private record Pending(BgzfBlock block, Future<Optional<ByteBuffer>> content) {}

    private final InputStream stored;
    private final ExecutorService workers;
    private final int window;
    private final Deque<Pending> ahead = new ArrayDeque<>();
    private ByteBuffer current = ByteBuffer.allocate(0);
    private boolean blocksGoOn = true;
    private @Nullable InputStream rest;

    ParallelGzipStream(InputStream stored, int threads) {
        this.stored = stored;
        int used = Math.min(threads, MAX_THREADS);
        this.window = used * BLOCKS_PER_THREAD;
        this.workers = Executors.newFixedThreadPool(used, work -> {
            Thread thread = new Thread(work, "motifex-inflater");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    int readSome(byte[] buffer, int offset, int length) throws IOException {
        while (rest == null && !current.hasRemaining()) {
            advance();
        }
        if (rest != null) {
            return rest.read(buffer, offset, length);
        }
        int count = Math.min(length, current.remaining());
        current.get(buffer, offset, count);
        return count;
    }

    private void advance() throws IOException {
        while (blocksGoOn && ahead.size() < window) {
            BgzfBlock block = BgzfBlock.read(stored);
            blocksGoOn = block.isWhole();
            ahead.add(new Pending(block, workers.submit(block::inflate)));
        }
        Optional<ByteBuffer> content = await(ahead.element().content());
        if (content.isPresent()) {
            ahead.remove();
            current = content.get();
        } else {
            List<InputStream> unread = new ArrayList<>();
            ahead.forEach(pending -> unread.add(pending.block().stored()));
            unread.add(stored);
            rest = new GzipStream(new SequenceInputStream(Collections.enumeration(unread)), current.limit() > 0);
            workers.shutdownNow();
        }
    }

    private static <T> T await(Future<T> result) throws IOException {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() throws IOException {
        workers.shutdownNow();
        (rest != null ? rest : stored).close();
    }
}
