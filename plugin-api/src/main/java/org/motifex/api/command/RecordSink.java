package org.motifex.api.command;

import org.motifex.api.hit.SequenceRecord;

/** Takes encoded records, piece by piece. */
@FunctionalInterface
public interface RecordSink {
    /** A sink that keeps nothing. */
    RecordSink DISCARD = (codes, count) -> {};

    /** Begins a record. */
    default void begin(SequenceRecord record) {}

    /** Adds the first {@code count} codes of an array, which the caller will then reuse. A circle comes in one call. */
    void codes(byte[] codes, int count);

    /** Ends the record. */
    default void end() {}

    /** A sink that gives everything to this one and then to another. */
    default RecordSink and(RecordSink other) {
        RecordSink first = this;
        return new RecordSink() {
            @Override
            public void begin(SequenceRecord record) {
                first.begin(record);
                other.begin(record);
            }

            @Override
            public void codes(byte[] codes, int count) {
                first.codes(codes, count);
                other.codes(codes, count);
            }

            @Override
            public void end() {
                first.end();
                other.end();
            }
        };
    }
}
