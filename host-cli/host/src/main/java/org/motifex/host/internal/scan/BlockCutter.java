package org.motifex.host.internal.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.InputException;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Model;
import org.motifex.api.sequence.Alphabet;

/** Packs a stream of records into blocks, each start in exactly one block and with the context that models need. */
public final class BlockCutter implements RecordSink {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private final int blockSize;
    private final long before;
    private final long after;
    private final int overlap;
    private final byte separator;
    private final Consumer<Block> blocks;
    private final List<Block.Segment> segments = new ArrayList<>();

    private byte[] buffer;
    private int filled;
    private SequenceRecord record = new SequenceRecord(-1, "");
    private long offset;
    private int begin;
    private int from;

    /**
     * A cutter for models of the given reach. With {@link Model#UNBOUNDED}, no record is ever cut.
     *
     * @param overlap the reach of those that are searched across the origin of a circle
     */
    public BlockCutter(Alphabet alphabet, int blockSize, int reach, int overlap, Consumer<Block> blocks) {
        this.overlap = overlap;
        this.blockSize = blockSize;
        this.before = reach;
        // A match on the reverse strand starts at its forward end, up to one reach on, and looks one reach further.
        this.after = 2L * reach;
        this.separator = (byte) alphabet.separator();
        this.blocks = blocks;
        this.buffer = new byte[blockSize];
    }

    @Override
    public void begin(SequenceRecord next) {
        if (filled == buffer.length) {
            flush();
            buffer = new byte[blockSize];
            filled = 0;
        } else if (filled > 0) {
            buffer[filled++] = separator;
        }
        record = next;
        offset = next.isCircular() ? -overlap : next.offset();
        begin = filled;
        from = filled;
    }

    @Override
    public void codes(byte[] codes, int count) {
        if (!record.isCircular()) {
            append(codes, 0, count);
            return;
        }
        for (long at = -overlap; at < count + 2L * overlap; ) {
            int first = Math.floorMod(at, count);
            int last = (int) Math.min(count, first + (count + 2L * overlap - at));
            append(codes, first, last);
            at += last - first;
        }
    }

    private void append(byte[] codes, int first, int last) {
        for (int done = first; done < last; ) {
            if (filled == buffer.length) {
                cut();
            }
            int copied = Math.min(last - done, buffer.length - filled);
            System.arraycopy(codes, done, buffer, filled, copied);
            filled += copied;
            done += copied;
        }
    }

    @Override
    public void end() {
        addStartsBefore(filled);
    }

    private void addStartsBefore(int to) {
        Block.Segment all = new Block.Segment(record, offset, begin, filled, from, to);
        int first = all.inRecord(from);
        int last = all.inRecord(to);
        if (last > first) {
            segments.add(new Block.Segment(record, offset, begin, filled, first, last));
        }
    }

    /** Passes on the block in hand, if it holds anything to search. */
    public void flush() {
        if (!segments.isEmpty()) {
            blocks.accept(new Block(buffer, List.copyOf(segments)));
            segments.clear();
        }
    }

    /** Passes on the starts that have all their context, and moves what is still needed to a new buffer. */
    private void cut() {
        int to = (int) Math.max(from, filled - after);
        addStartsBefore(to);
        flush();
        int keepFrom = (int) Math.max(begin, to - before);
        int kept = filled - keepFrom;
        if (kept == LARGEST_ARRAY) {
            throw new InputException(
                    "the record " + record.name() + " is too long for a motif that needs it whole",
                    "bound the motif's length, or split the record");
        }
        byte[] next = new byte[(int) Math.min(LARGEST_ARRAY, (long) kept + Math.max(blockSize, kept))];
        System.arraycopy(buffer, keepFrom, next, 0, kept);
        buffer = next;
        filled = kept;
        offset += keepFrom - begin;
        begin = 0;
        from = to - keepFrom;
    }
}
