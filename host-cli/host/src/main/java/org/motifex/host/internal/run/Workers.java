package org.motifex.host.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Runs numbered tasks on a few short-lived threads. */
final class Workers {

    private Workers() {}

    /** The results in order. If tasks fail, the failure of the first is thrown, whatever the number of threads. */
    static <T> List<T> map(int threads, int count, IntFunction<T> task) {
        List<CompletableFuture<T>> results =
                Stream.generate(CompletableFuture<T>::new).limit(count).toList();
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    results.get(index).complete(task.apply(index));
                } catch (RuntimeException | Error e) {
                    results.get(index).completeExceptionally(new ExecutionException(e));
                    next.set(count);
                }
            }
        };
        for (int others = Math.min(threads, count) - 1; others > 0; others--) {
            daemon(work).start();
        }
        work.run();
        return results.stream().map(Workers::await).toList();
    }

    private static <T> T await(CompletableFuture<T> result) {
        Throwable failure = result.handle((value, thrown) -> thrown).join();
        if (failure != null) {
            throw rethrown(Objects.requireNonNull(failure.getCause()));
        }
        return result.join();
    }

    /** A thread that does not keep the program alive. */
    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "motifex-worker");
        thread.setDaemon(true);
        return thread;
    }

    /** Throws on this thread the unchecked failure of another. */
    static RuntimeException rethrown(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) failure;
    }
}
