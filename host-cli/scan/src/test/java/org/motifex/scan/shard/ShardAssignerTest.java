package org.motifex.scan.shard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Model;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.internal.scan.Block;
import org.motifex.host.internal.scan.BlockCutter;

class ShardAssignerTest {

    @Property(seed = "3", tries = 150)
    void everyStartGoesToOneShardEvenlyWhateverTheBlocks(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int count, @ForAll boolean wholeRecords) {
        Random random = new Random(seed);
        int[] lengths = random.ints(1 + random.nextInt(30), 0, random.nextBoolean() ? 40 : 3000)
                .toArray();
        int reach = wholeRecords ? Model.UNBOUNDED : random.nextInt(30);
        int total = Arrays.stream(lengths).sum();
        BitSet assigned = new BitSet();
        for (int number = 1; number <= count; number++) {
            Shard shard = new Shard(number, count);
            BitSet share = share(shard, lengths, reach, 1 + random.nextInt(200));

            assertThat(share).isEqualTo(share(shard, lengths, reach, 1 << 16));
            assertThat(share.intersects(assigned)).isFalse();
            double even = (double) total / count;
            assertThat(Math.abs(share.cardinality() - even))
                    .isLessThanOrEqualTo(Math.max(16, even / 16) + lengths.length);
            assigned.or(share);
        }
        assertThat(assigned.cardinality()).isEqualTo(total);
    }

    /** The shard's starts, numbered through all records. */
    private static BitSet share(Shard shard, int[] lengths, int reach, int blockSize) {
        BitSet starts = new BitSet();
        ShardAssigner assigner = new ShardAssigner(shard, reach);
        BlockCutter cutter = new BlockCutter(Alphabet.DNA, blockSize, reach, 0, block -> {
            for (Block.Range range : assigner.share(block)) {
                for (Block.Segment segment : block.segments()) {
                    int before = Arrays.stream(
                                    lengths, 0, (int) segment.record().index())
                            .sum();
                    int shift = before + (int) segment.offset() - segment.begin();
                    int from = Math.max(range.from(), segment.from());
                    int to = Math.min(range.to(), segment.to());
                    if (from < to) {
                        starts.set(from + shift, to + shift);
                    }
                }
            }
        });
        for (int index = 0; index < lengths.length; index++) {
            cutter.begin(new SequenceRecord(index, "record"));
            cutter.codes(new byte[lengths[index]], lengths[index]);
            cutter.end();
        }
        cutter.flush();
        return starts;
    }
}
