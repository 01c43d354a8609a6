package org.motifex.scan.shard;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.model.Model;
import org.motifex.host.internal.scan.Block;
import org.motifex.host.internal.scan.Block.Range;

/**
 * Gives the starts of the input to the shards in turn, a stretch at a time, and picks out those of one shard. The
 * division depends only on the records' lengths, the number of shards and the motifs' reach. Stored shards rely on it,
 * so a change needs a new version of their format.
 *
 * <p>The input's length is not known beforehand, so stretches start short and grow. One is at most a sixteenth of what
 * each shard has been given, which keeps the shares even wherever the input ends.
 */
final class ShardAssigner {
    private static final long SHORTEST = 16;
    private static final long LONGEST = 1 << 16;
    private static final long FINENESS = 16;

    private final Shard shard;
    private final boolean wholeRecords;
    private final long longest;
    private long givenToEach;
    private long stretch = SHORTEST;
    private long left = SHORTEST;
    private int turn = 1;

    ShardAssigner(Shard shard, int reach) {
        this.shard = shard;
        this.wholeRecords = reach == Model.UNBOUNDED;
        this.longest = wholeRecords ? LONGEST : Math.max(LONGEST, FINENESS * reach);
    }

    /** This shard's starts in the next block, in order. */
    List<Range> share(Block block) {
        List<Range> ranges = new ArrayList<>();
        int previousEnd = -1;
        for (Block.Segment segment : block.segments()) {
            int first = ranges.size();
            assign(segment, ranges);
            // A stretch over many short records stays one range, for the engines that take them joined.
            if (first > 0
                    && first < ranges.size()
                    && ranges.get(first - 1).to() == previousEnd
                    && ranges.get(first).from() == segment.from()) {
                ranges.set(
                        first - 1,
                        new Range(
                                ranges.get(first - 1).from(),
                                ranges.remove(first).to()));
            }
            previousEnd = segment.to();
        }
        return ranges;
    }

    private void assign(Block.Segment segment, List<Range> ranges) {
        long length = (long) segment.to() - segment.from();
        if (wholeRecords && length > stretch * shard.count()) {
            // An engine may read the whole record for each range, so every shard gets only one.
            ranges.add(new Range(
                    segment.from() + (int) (length * (shard.number() - 1) / shard.count()),
                    segment.from() + (int) (length * shard.number() / shard.count())));
            return;
        }
        for (int from = segment.from(); from < segment.to(); ) {
            int to = (int) Math.min(segment.to(), from + left);
            if (turn == shard.number()) {
                ranges.add(new Range(from, to));
            }
            left -= to - from;
            if (left == 0) {
                passTurn();
            }
            from = to;
        }
    }

    private void passTurn() {
        if (turn == shard.count()) {
            givenToEach += stretch;
            stretch = Math.max(SHORTEST, Math.min(longest, givenToEach / FINENESS));
        }
        turn = turn % shard.count() + 1;
        left = stretch;
    }
}
