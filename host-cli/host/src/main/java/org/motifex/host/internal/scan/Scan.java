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
import org.motifex.host.internal.count.TestCounter;
import org.motifex.host.internal.count.TestTally;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.run.OrderedPipeline;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.host.internal.sequence.SequenceSource;

/**
 * Runs a plan over sequences: records are cut into blocks, and each block gives its hits in batches. The hits and their
 * order do not depend on threads, engines or the size of blocks.
 */
public final class Scan {
    private final ScanPlan plan;
    private final Sizes sizes;
    private final Function<Block, List<Block.Range>> starts;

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

    /** A scan of every start. */
    public Scan(ScanPlan plan) {
        this(plan, Sizes.of(plan), Block::allStarts);
    }

    /** A scan that reads all the sequences, but searches only some starts of each block. Blocks come in order. */
    public Scan(ScanPlan plan, Function<Block, List<Block.Range>> starts) {
        this(plan, Sizes.of(plan), starts);
    }

    Scan(ScanPlan plan, Sizes sizes, Function<Block, List<Block.Range>> starts) {
        this.plan = plan;
        this.sizes = sizes;
        this.starts = starts;
    }

    /**
     * Scans on the plan's threads.
     *
     * @param convert applied to each batch of hits on the thread that found them
     * @param consumer takes what that gives, in order, on the calling thread
     */
    public <R> Totals run(SequenceSource sequences, Function<List<Hit>, R> convert, Consumer<R> consumer) {
        Function<BlockScan, OrderedPipeline.Job<R>> search =
                block -> results -> block.forEachRemaining(hits -> results.accept(convert.apply(hits)));
        CompletableFuture<Totals> totals = new CompletableFuture<>();
        OrderedPipeline.<R>run(
                plan.context().threads(),
                sizes.alone(),
                jobs -> totals.complete(cut(sequences, block -> jobs.accept(search.apply(block)))),
                consumer);
        return totals.join();
    }

    /** Encodes the sequences at once, and scans them on the calling thread as the stream is consumed. */
    public Stream<Hit> lazily(SequenceSource sequences) {
        Deque<BlockScan> blocks = new ArrayDeque<>();
        cut(sequences, blocks::add);
        Supplier<Optional<List<Hit>>> nextBatch = () -> {
            while (!blocks.isEmpty() && !blocks.element().hasNext()) {
                blocks.remove();
            }
            return Optional.ofNullable(blocks.peek()).map(BlockScan::next);
        };
        return Stream.iterate(Optional.of(List.<Hit>of()), Optional::isPresent, previous -> nextBatch.get())
                .flatMap(batch -> batch.orElseThrow().stream());
    }

    /** Reads the sequences, counts their tests, and passes on their blocks ready to be searched. */
    private Totals cut(SequenceSource sequences, Consumer<BlockScan> scans) {
        Consumer<Block> blocks = block -> starts.apply(block)
                .forEach(range -> scans.accept(new BlockScan(plan, block, range, sizes.matchLimit())));
        BlockCutter cutter =
                new BlockCutter(plan.alphabet(), sizes.blockSize(), plan.reach(), plan.reachAcrossOrigin(), blocks);
        TestTally tally = new TestTally(plan.footprints(), plan.strands().size());
        SequenceCounts counts =
                sequences.read(plan.alphabet(), new TestCounter(plan.footprints(), plan.strands(), tally).and(cutter));
        cutter.flush();
        return tally.totals(counts);
    }
}
