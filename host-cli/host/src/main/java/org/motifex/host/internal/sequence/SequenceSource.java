package org.motifex.host.internal.sequence;

import org.motifex.api.InputException;
import org.motifex.api.sequence.Alphabet;

/** Records that can be streamed. */
@FunctionalInterface
public interface SequenceSource {

    /**
     * Encodes every record for the sink, and says what was read.
     *
     * @throws InputException if a record is broken or of another alphabet
     */
    Census read(Alphabet alphabet, RecordSink sink);

    /** The same records, each shown to a watcher before it goes to the sink. */
    default SequenceSource watchedBy(RecordSink watcher) {
        return (alphabet, sink) -> read(alphabet, watcher.and(sink));
    }
}
