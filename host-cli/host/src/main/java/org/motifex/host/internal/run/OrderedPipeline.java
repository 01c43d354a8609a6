package org.motifex.host.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * One thread produces jobs, several work on them, and the caller takes the results in the order of the jobs. The
 * producer is one of the workers whenever it is far enough ahead, so no more threads are busy than were asked for.
 * Every queue is bounded, so memory does not depend on the amount of input or output. The first failure, in that same
 * order, stops everything and is thrown to the caller.
 *
 * @param <R> a result, of which one job may yield any number
 */
public final class OrderedPipeline<R> {
    private static final int RESULTS_HELD_BY_A_JOB = 4;

    /** Jobs start in order, so the one that the consumer waits for is never stuck behind a full queue. */
    private final BlockingQueue<Runnable> unstarted;

    private final BlockingQueue<BlockingQueue<Message<R>>> jobsInOrder;

    /** The {@link System#nanoTime} before which only one thread takes jobs. */
    private final long joinTime;

    private final int threads;
    private final Queue<Thread> crew = new LinkedBlockingQueue<>();
    private volatile boolean stopped;

    /** Work that passes its results, in order, to a consumer. */
    @FunctionalInterface
    public interface Job<R> {

        /** Does the work. */
        void run(Consumer<R> results);
    }

    private sealed interface Message<R> {}

    private record Result<R>(R value) implements Message<R> {}

    private record Failure<R>(Throwable cause) implements Message<R> {}

    private record End<R>(boolean ofAllJobs) implements Message<R> {}

    private OrderedPipeline(int threads, Duration alone) {
        joinTime = System.nanoTime() + alone.toNanos();
        this.threads = threads;
        jobsInOrder = new ArrayBlockingQueue<>(3 * threads);
        unstarted = new ArrayBlockingQueue<>(3 * threads + 1); // those, and the one that the consumer waits for
    }

    /** Runs the jobs that a producer submits. With one thread, everything happens on the caller's. */
    public static <R> void run(int threads, Job<Job<R>> producer, Consumer<R> consumer) {
        run(threads, Duration.ZERO, producer, consumer);
    }

    /** Likewise, with one thread working alone for the first while. */
    public static <R> void run(int threads, Duration alone, Job<Job<R>> producer, Consumer<R> consumer) {
        if (threads == 1) {
            producer.run(job -> job.run(consumer));
            return;
        }
        OrderedPipeline<R> pipeline = new OrderedPipeline<>(threads, alone);
        try {
            pipeline.hire(() -> pipeline.produce(producer));
            pipeline.consume(consumer);
        } finally {
            pipeline.stopped = true;
            pipeline.crew.forEach(Thread::interrupt);
        }
    }

    private void hire(Runnable work) {
        Thread thread = Workers.daemon(work);
        crew.add(thread);
        thread.start();
    }

    private void work(long wait) {
        try {
            TimeUnit.NANOSECONDS.sleep(wait);
            while (!stopped) {
                unstarted.take().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void produce(Job<Job<R>> producer) {
        Message<R> outcome = outcomeOf(() -> producer.run(this::submit), true);
        try {
            enqueue(new ArrayBlockingQueue<>(1, false, List.of(outcome)));
            work(joinTime - System.nanoTime());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void submit(Job<R> job) {
        if (crew.size() == 1) {
            hire(() -> work(0));
        } else if (crew.size() < threads) {
            hire(() -> work(joinTime - System.nanoTime()));
        }
        // Whatever can fail comes before the consumer is told to wait for the job.
        BlockingQueue<Message<R>> messages = new ArrayBlockingQueue<>(RESULTS_HELD_BY_A_JOB);
        Runnable task =
                () -> conclude(messages, outcomeOf(() -> job.run(value -> put(messages, new Result<>(value))), false));
        try {
            enqueue(messages);
        } catch (InterruptedException e) {
            throw cancelled();
        }
        unstarted.add(task);
    }

    /** Gives the consumer its next queue to read. While there is no room for that, the producer does jobs itself. */
    private void enqueue(BlockingQueue<Message<R>> messages) throws InterruptedException {
        while (!jobsInOrder.offer(messages, joinTime - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            Runnable job = unstarted.poll();
            if (job == null) {
                jobsInOrder.put(messages);
                return;
            }
            job.run();
        }
    }

    private Message<R> outcomeOf(Runnable work, boolean last) {
        try {
            work.run();
            return new End<>(last);
        } catch (RuntimeException | Error e) {
            return new Failure<>(e);
        }
    }

    private void consume(Consumer<R> consumer) {
        try {
            BlockingQueue<Message<R>> messages = jobsInOrder.take();
            while (true) {
                Message<R> message = messages.take();
                if (message instanceof Result<R> result) {
                    consumer.accept(result.value());
                } else if (message instanceof Failure<R> failure) {
                    throw Workers.rethrown(failure.cause());
                } else if (message instanceof End<R> end && end.ofAllJobs()) {
                    return;
                } else {
                    messages = jobsInOrder.take();
                }
            }
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    private static <T> void put(BlockingQueue<T> queue, T element) {
        try {
            queue.put(element);
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    /** Puts a thread's last word, unless the consumer has left. */
    private static <T> void conclude(BlockingQueue<T> queue, T element) {
        try {
            queue.put(element);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("interrupted");
    }
}
