package org.motifex.host.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OrderedPipelineTest {

    @Property(seed = "3", tries = 50)
    void resultsComeInTheOrderOfTheJobs(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int threads) {
        int[] sizes = new Random(seed).ints(40, 0, 12).toArray();
        List<Integer> results = new ArrayList<>();

        OrderedPipeline.<Integer>run(
                threads,
                jobs -> {
                    int next = 0;
                    for (int size : sizes) {
                        int first = next;
                        jobs.accept(out -> IntStream.range(first, first + size).forEach(out::accept));
                        next += size;
                    }
                },
                results::add);

        assertThat(results)
                .isEqualTo(IntStream.range(0, IntStream.of(sizes).sum()).boxed().toList());
    }

    @Test
    void theFirstThreadDoesNotWaitForThoseThatJoinLater() {
        Set<Thread> workers = new HashSet<>();
        OrderedPipeline.<Thread>run(
                4,
                Duration.ofDays(1),
                jobs -> IntStream.range(0, 50).forEach(job -> jobs.accept(out -> out.accept(Thread.currentThread()))),
                workers::add);
        assertThat(workers).hasSize(1);
    }

    @Property(seed = "4", tries = 10)
    void allThreadsComeToWorkHoweverManyJobsWait(
            @ForAll @IntRange(min = 2, max = 4) int threads, @ForAll @IntRange(max = 30) int more) {
        CountDownLatch absent = new CountDownLatch(threads);
        Set<Thread> workers = new HashSet<>();
        OrderedPipeline.Job<Thread> meet = out -> {
            absent.countDown();
            assertThatNoException()
                    .isThrownBy(
                            () -> assertThat(absent.await(1, TimeUnit.MINUTES)).isTrue());
            out.accept(Thread.currentThread());
        };

        OrderedPipeline.<Thread>run(
                threads,
                Duration.ofMillis(20),
                jobs -> Collections.nCopies(threads + more, meet).forEach(jobs),
                workers::add);

        assertThat(workers).hasSize(threads);
    }

    @Test
    void aFailedJobComesAfterTheResultsBeforeIt() {
        List<String> results = new ArrayList<>();
        OrderedPipeline.Job<OrderedPipeline.Job<String>> producer = jobs -> {
            jobs.accept(out -> out.accept("before"));
            jobs.accept(out -> {
                throw new OutOfMemoryError("in a worker");
            });
            jobs.accept(out -> out.accept("after"));
        };

        assertThatThrownBy(() -> OrderedPipeline.run(3, producer, results::add)).hasMessage("in a worker");
        assertThat(results).containsExactly("before");
    }

    @Test
    void anEndlessProducerStopsWhenTheConsumerFails() {
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();
        OrderedPipeline.Job<OrderedPipeline.Job<String>> producer = jobs -> {
            try {
                while (true) {
                    jobs.accept(out -> out.accept("more"));
                }
            } finally {
                stopped.complete(true);
            }
        };

        assertThatThrownBy(() -> OrderedPipeline.run(2, producer, result -> {
                    throw new IllegalStateException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(stopped).succeedsWithin(Duration.ofMinutes(1));
    }

    @Test
    void ofSeveralFailedTasksTheFirstIsReported() {
        assertThatThrownBy(() -> Workers.map(4, 100, index -> {
                    if (index >= 7) {
                        throw new IllegalStateException("task " + index);
                    }
                    return index;
                }))
                .hasMessage("task 7");
    }
}
