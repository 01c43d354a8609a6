package org.motifex.host.internal.sequence;

import java.util.function.UnaryOperator;
import org.motifex.api.InputException;
import org.motifex.api.command.RecordSink;
import org.motifex.api.sequence.Alphabet;

/** Records that can be streamed. */
@FunctionalInterface
public interface SequenceSource {

    /**
     * Encodes every record for the sink, and says what was read.
     *
     * @throws InputException if a record is broken or of another alphabet
     */
    SequenceCounts read(Alphabet alphabet, RecordSink sink);

    /** The same records, each shown to a watcher before it goes to the sink. */
    default SequenceSource watchedBy(RecordSink watcher) {
        return filtered(watcher::and);
    }

    /** The same records, with a sink of the filter's in front of each that they are read for. */
    default SequenceSource filtered(UnaryOperator<RecordSink> filter) {
        return (alphabet, sink) -> read(alphabet, filter.apply(sink));
    }
}
