package org.motifex.toolkit.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.SequenceRecord;

/**
 * Lays records end to end as they stream by. It keeps eight bytes for each, and the names of only the longest. One
 * thread may read the records while another asks about those that have begun.
 */
final class RecordLayout {
    private static final int MOST_NAMED = 64;

    private final Optional<String> only;
    private final Queue<Span> longest = new PriorityQueue<>(Comparator.comparingLong(Span::length));
    private long[] offsets = new long[16];
    private int records;
    private long residues;

    /** A record, and the number of residues before it. */
    record Span(String name, long offset, long length) {}

    /** A layout of all records, or of only the first that has a name. */
    RecordLayout(Optional<String> only) {
        this.only = only;
    }

    /** The records of this layout, measured on their way to the sink. */
    RecordSink measuring(RecordSink sink) {
        return new RecordSink() {
            private String name = "";
            private long length;
            private boolean wanted;

            @Override
            public void begin(SequenceRecord record) {
                name = record.name();
                length = 0;
                wanted = admit(name);
                if (record.offset() > 0) {
                    name += " after " + record.offset();
                }
                if (wanted) {
                    sink.begin(record);
                }
            }

            @Override
            public void codes(byte[] codes, int count) {
                if (wanted) {
                    length += count;
                    sink.codes(codes, count);
                }
            }

            @Override
            public void end() {
                if (wanted) {
                    close(name, length);
                    sink.end();
                }
            }
        };
    }

    synchronized long offset(SequenceRecord record) {
        return only.isPresent() ? 0 : offsets[Math.toIntExact(record.index())];
    }

    synchronized int records() {
        return records;
    }

    synchronized long residues() {
        return residues;
    }

    /** The longest records, from left to right. */
    synchronized List<Span> longest() {
        return longest.stream().sorted(Comparator.comparingLong(Span::offset)).toList();
    }

    private synchronized boolean admit(String name) {
        if (only.isPresent() && (records > 0 || !only.get().equals(name))) {
            return false;
        }
        if (records == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * records);
        }
        offsets[records++] = residues;
        return true;
    }

    private synchronized void close(String name, long length) {
        longest.add(new Span(name, residues, length));
        if (longest.size() > MOST_NAMED) {
            longest.remove();
        }
        residues += length;
    }
}
