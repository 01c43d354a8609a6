package org.motifex.host.internal.scan;

import java.util.List;
import org.motifex.api.hit.SequenceRecord;

/**
 * The unit of work: a piece of a long record, or several short ones with a separator between them.
 *
 * @param codes shared by the segments, and never written again
 * @param segments at least one. Circles apart, only the first can have context before its starts, and only the last
 *     after them.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Block(byte[] codes, List<Segment> segments) {

    /**
     * The part of one record that a block holds: readable from begin to end, with the starts from..to to be searched.
     *
     * @param offset the number of the record's residues before {@code begin}; negative in what precedes a circle
     */
    public record Segment(SequenceRecord record, long offset, int begin, int end, int from, int to) {

        /** The nearest index that is not in the residues repeated before and after a circle. */
        int inRecord(int index) {
            long origin = begin - offset;
            return record.isCircular()
                    ? (int) Math.max(origin, Math.min(origin + record.circumference(), index))
                    : index;
        }

        /** Whether a match is no repeated one, and takes no residue of a circle twice. */
        boolean owns(int start, int stop) {
            return !record.isCircular() || (start >= from && start < to && stop - start <= record.circumference());
        }
    }

    /** The starts from..to of a block. */
    public record Range(int from, int to) {}

    List<Range> allStarts() {
        return List.of(new Range(from(), to()));
    }

    int from() {
        return segments.get(0).from();
    }

    int to() {
        return last().to();
    }

    int end() {
        return last().end();
    }

    private Segment last() {
        return segments.get(segments.size() - 1);
    }

    /** The index of the last segment that begins at or before a position. */
    int segmentAt(int position) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (segments.get(middle).begin() <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
