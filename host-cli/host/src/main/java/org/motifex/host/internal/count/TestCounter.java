package org.motifex.host.internal.count;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Footprint;
import org.motifex.api.model.MaskedStrand;
import org.motifex.api.model.Model;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

/** Notes where each record has ambiguous letters as it streams by, and counts every footprint there. */
public final class TestCounter implements RecordSink {
    private static final VarHandle EIGHT_CODES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long ONES = 0x0101010101010101L;

    /** With so many edges in hand, the starts that they settle are counted, so that memory has a bound. */
    private static final int MOST_EDGES = 1 << 16;

    private final Footprints footprints;
    private final List<Strand> strands;
    private final Consumer<RecordTests> records;
    private final Alphabet alphabet;

    private long[] edges = new long[16];
    private int edgeCount;
    private boolean wildcardsOnly;
    private boolean circular;
    private long length;
    private long counted;
    private @Nullable Losses losses;

    /** A counter that hands over each record's tests at its end. */
    public TestCounter(Footprints footprints, List<Strand> strands, Consumer<RecordTests> records) {
        this.footprints = footprints;
        this.strands = strands;
        this.records = records;
        this.alphabet = footprints.context().alphabet();
    }

    @Override
    public void begin(SequenceRecord record) {
        circular = record.isCircular();
        wildcardsOnly = true;
        edgeCount = 0;
        length = 0;
        counted = 0;
        losses = null;
    }

    @Override
    public void codes(byte[] codes, int count) {
        for (int at = nextAmbiguous(codes, 0, count); at < count; at = nextAmbiguous(codes, at, count)) {
            int from = at;
            for (; at < count && codes[at] >= alphabet.size(); at++) {
                wildcardsOnly &= codes[at] == alphabet.wildcard();
            }
            addStretch(length + from, length + at);
        }
        length += count;
        if (edgeCount > MOST_EDGES && !circular) {
            countSettledStarts();
        }
    }

    private int nextAmbiguous(byte[] codes, int from, int count) {
        // This carries into a byte's top bit exactly if its code is not definite.
        long carry = ONES * (0x80 - alphabet.size());
        int at = from;
        while (at + Long.BYTES <= count && (((long) EIGHT_CODES.get(codes, at) + carry) & (ONES << 7)) == 0) {
            at += Long.BYTES;
        }
        while (at < count && codes[at] < alphabet.size()) {
            at++;
        }
        return at;
    }

    private void addStretch(long from, long to) {
        if (edgeCount == 0 || edges[edgeCount - 1] < from) {
            edges = edgeCount < edges.length ? edges : Arrays.copyOf(edges, 2 * edgeCount);
            edges[edgeCount] = from;
            edgeCount += 2;
        }
        edges[edgeCount - 1] = to;
    }

    private void countSettledStarts() {
        long margin = losses().table().reach() + 1L;
        if (margin <= Model.UNBOUNDED && length - counted > 4 * margin) {
            countLine(length - margin);
            int stale = 0;
            while (stale < edgeCount && edges[stale + 1] < counted - margin) {
                stale += 2;
            }
            edgeCount -= stale;
            System.arraycopy(edges, stale, edges, 0, edgeCount);
        }
    }

    @Override
    public void end() {
        RecordSize size = new RecordSize(length, circular);
        if (edgeCount > 0 || losses != null) {
            Set<Integer> round = circular ? roundFootprints(size) : Set.of();
            MaskedStrand line = line();
            for (int footprint = 0; footprint < losses().table().distinct().size(); footprint++) {
                if (round.contains(footprint)) {
                    countCircle(footprint);
                } else {
                    count(footprint, line, counted, length);
                    losses().countClean(footprint, length, 0, length, strands.size());
                }
            }
        }
        records.accept(new RecordTests(size, Optional.ofNullable(losses)));
    }

    private Set<Integer> roundFootprints(RecordSize size) {
        List<Target> targets = footprints.targets();
        return IntStream.range(0, targets.size())
                .filter(motif -> size.isRoundFor(targets.get(motif).motif().model()))
                .mapToObj(losses().table().ofMotif()::get)
                .collect(Collectors.toSet());
    }

    private void countLine(long to) {
        MaskedStrand line = line();
        for (int footprint = 0; footprint < losses().table().distinct().size(); footprint++) {
            count(footprint, line, counted, to);
        }
        counted = to;
    }

    /** A circle is the middle one of enough copies in a row. */
    private void countCircle(int footprint) {
        Footprint shape = losses().table().distinct().get(footprint);
        if (shape.reach() > length && shape.tests(MaskedStrand.of(length), 0, length) == 0) {
            return; // no hit is longer than its circle
        }
        int around = (int) (shape.reach() / length + 1);
        long[] copies = new long[Math.multiplyExact(2 * around + 1, edgeCount)];
        Arrays.setAll(copies, index -> edges[index % edgeCount] + index / edgeCount * length);
        long all = (2L * around + 1) * length;
        count(footprint, MaskedStrand.of(all, copies), around * length, (around + 1L) * length);
        losses().countClean(footprint, all, around * length, (around + 1L) * length, strands.size());
    }

    private void count(int footprint, MaskedStrand forward, long from, long to) {
        for (Strand strand : strands) {
            if (strand == Strand.REVERSE) {
                losses().count(footprint, forward.reverse(), forward.length() - to, forward.length() - from);
            } else {
                losses().count(footprint, forward, from, to);
            }
        }
    }

    private MaskedStrand line() {
        return MaskedStrand.of(length, Arrays.copyOf(edges, edgeCount));
    }

    private Losses losses() {
        if (losses == null) {
            losses = new Losses(footprints, wildcardsOnly);
        }
        return losses;
    }
}
