package org.motifex.host.internal.sequence;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.sequence.Alphabet;

/** The sequences of a run, from files or from BioJava, with the way in which their records are taken. */
public abstract class SequenceSet implements Sequences, SequenceSource, AutoCloseable {
    private final Reading reading;
    private final Consumer<String> warnings;
    private UnaryOperator<RecordSink> watcher = UnaryOperator.identity();

    SequenceSet(Reading reading, Consumer<String> warnings) {
        this.reading = reading;
        this.warnings = warnings;
    }

    /** Any sequences as a set. Of a command's own, which must bear rereading, only the residues are counted. */
    public static SequenceSet of(Sequences given) {
        if (given instanceof SequenceSet set) {
            return set;
        }
        return new SequenceSet(Reading.PLAIN, line -> {}) {
            @Override
            public List<Alphabet> likelyAlphabets() {
                return List.of(given.likelyAlphabet());
            }

            @Override
            public long expectedResidues() {
                return given.expectedResidues();
            }

            @Override
            public SequenceCounts read(Alphabet alphabet, RecordSink sink) {
                return new SequenceCounts(0, 0, given.stream(alphabet, sink), 0, 0, 0);
            }
        };
    }

    /** How the records are taken. */
    public final Reading reading() {
        return reading;
    }

    /** The alphabets that the first residues could be in, the likeliest first. */
    public abstract List<Alphabet> likelyAlphabets();

    @Override
    public final Alphabet likelyAlphabet() {
        return likelyAlphabets().get(0);
    }

    @Override
    public SequenceSet rereadable() {
        return this;
    }

    /** The number of stored bytes, if they are all in files. */
    public OptionalLong size() {
        return OptionalLong.empty();
    }

    /** The number of stored bytes read so far. Any thread may ask. */
    public long bytesRead() {
        return 0;
    }

    /** Puts a sink of the watcher's in front of the one that the records are next read for. */
    public final void watchNextReading(UnaryOperator<RecordSink> nextWatcher) {
        watcher = nextWatcher;
    }

    /** An encoder for one reading. */
    final Encoder encoder(Alphabet alphabet, RecordSink sink) {
        Encoder encoder = new Encoder(alphabet, watcher.apply(sink), reading, warnings);
        watcher = UnaryOperator.identity();
        return encoder;
    }

    @Override
    public final long stream(Alphabet alphabet, RecordSink sink) {
        return read(alphabet, sink).residues();
    }

    @Override
    public void close() {}
}
