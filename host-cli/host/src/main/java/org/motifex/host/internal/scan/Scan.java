package org.motifex.host.internal.scan;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.motifex.api.hit.Hit;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.internal.count.TestCounter;
import org.motifex.host.internal.count.TestTally;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.run.OrderedPipeline;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.host.internal.sequence.SequenceSource;

/** Runs a plan over sequences. The hits and their order do not depend on threads, engines or the size of blocks. */
public final class Scan {

    /**
     * How the work is divided.
     *
     * @param matchLimit the most matches that one slice of a block may hold
     * @param alone how long one thread scans before the others join it
     */
    record Sizes(int blockSize, int matchLimit, Duration alone) {
        /** Code that is not yet optimised counts its branches, and threads that share the counters slow each other. */
        private static final Duration WARM_UP = Duration.ofMillis(100);

        private static final int MATCH_LIMIT = 1 << 15;

        /** Blocks that stay in the cache and, unless the sequence is far from random, need only one slice. */
        static Sizes of(ScanPlan plan) {
            double residues = MATCH_LIMIT / 4.0 / plan.hitsPerResidue();
            return new Sizes((int) Math.max(1 << 10, Math.min(1 << 19, residues)), MATCH_LIMIT, WARM_UP);
        }
    }

    private Scan() {}

    /**
     * Scans on the plan's threads.
     *
     * @param convert applied to each batch of hits on the thread that found them
     * @param consumer takes what that gives, in order, on the calling thread
     */
    public static <R> Totals run(
            ScanPlan plan, SequenceSource sequences, Function<List<Hit>, R> convert, Consumer<R> consumer) {
        return run(plan, Sizes.of(plan), sequences, convert, consumer);
    }

    /** Reads all the sequences likewise, but gives only the hits that start in one shard's share of them. */
    public static <R> Totals run(
            ScanPlan plan,
            Shard shard,
            SequenceSource sequences,
            Function<List<Hit>, R> convert,
            Consumer<R> consumer) {
        Sizes sizes = Sizes.of(plan);
        ShardAssigner dealer = new ShardAssigner(shard, plan.reach());
        return run(
                plan.threads(),
                sizes,
                scans -> cut(
                        plan,
                        sizes,
                        sequences,
                        block -> dealer.share(block)
                                .forEach(range -> scans.accept(
                                        new BlockScan(plan, block, range.from(), range.to(), sizes.matchLimit())))),
                convert,
                consumer);
    }

    static <R> Totals run(
            ScanPlan plan,
            Sizes sizes,
            SequenceSource sequences,
            Function<List<Hit>, R> convert,
            Consumer<R> consumer) {
        return run(
                plan.threads(),
                sizes,
                scans -> cut(
                        plan, sizes, sequences, block -> scans.accept(new BlockScan(plan, block, sizes.matchLimit()))),
                convert,
                consumer);
    }

    private static <R> Totals run(
            int threads,
            Sizes sizes,
            Function<Consumer<BlockScan>, Totals> reading,
            Function<List<Hit>, R> convert,
            Consumer<R> consumer) {
        CompletableFuture<Totals> totals = new CompletableFuture<>();
        OrderedPipeline.<R>run(
                threads,
                sizes.alone(),
                jobs -> totals.complete(reading.apply(block ->
                        jobs.accept(results -> block.forEachRemaining(hits -> results.accept(convert.apply(hits)))))),
                consumer);
        return totals.join();
    }

    /** Encodes the sequences at once, and scans them on the calling thread as the stream is consumed. */
    public static Stream<Hit> lazily(ScanPlan plan, SequenceSource sequences) {
        Deque<BlockScan> blocks = new ArrayDeque<>();
        Sizes sizes = Sizes.of(plan);
        cut(plan, sizes, sequences, block -> blocks.add(new BlockScan(plan, block, sizes.matchLimit())));
        Supplier<Optional<List<Hit>>> nextBatch = () -> {
            while (!blocks.isEmpty() && !blocks.element().hasNext()) {
                blocks.remove();
            }
            return Optional.ofNullable(blocks.peek()).map(BlockScan::next);
        };
        return Stream.iterate(Optional.of(List.<Hit>of()), Optional::isPresent, previous -> nextBatch.get())
                .flatMap(batch -> batch.orElseThrow().stream());
    }

    private static Totals cut(ScanPlan plan, Sizes sizes, SequenceSource sequences, Consumer<Block> blocks) {
        Alphabet alphabet = plan.background().alphabet();
        BlockCutter cutter =
                new BlockCutter(alphabet, sizes.blockSize(), plan.reach(), plan.reachAcrossOrigin(), blocks);
        TestTally tally = new TestTally(plan.footprints(), plan.strands().size());
        SequenceCounts census =
                sequences.read(alphabet, new TestCounter(plan.footprints(), plan.strands(), tally).and(cutter));
        cutter.flush();
        return tally.totals(census);
    }
}
