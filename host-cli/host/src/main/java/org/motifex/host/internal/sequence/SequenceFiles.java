package org.motifex.host.internal.sequence;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.internal.io.Input;
import org.motifex.host.internal.plugin.PluginCatalog;

/** The sequence files of a run, read one after another as a single series of records. */
public final class SequenceFiles implements SequenceSource, AutoCloseable {
    private final List<SequenceFile> files;
    private final Reading reading;
    private final Consumer<String> warnings;
    private UnaryOperator<RecordSink> watcher = UnaryOperator.identity();

    /**
     * Checks that the files exist, so that a wrong name fails before any work is done.
     *
     * @param paths file names, or {@code -} for standard input
     * @param warnings takes the same warnings anew at each reading
     */
    public SequenceFiles(List<Path> paths, PluginCatalog plugins, Consumer<String> warnings) {
        this(paths, plugins, Reading.PLAIN, 1, warnings);
    }

    /** Likewise, for records that are to be taken in a certain way, with some threads to inflate BGZF. */
    public SequenceFiles(
            List<Path> paths, PluginCatalog plugins, Reading reading, int threads, Consumer<String> warnings) {
        this.warnings = warnings;
        this.reading = reading;
        files = paths.stream()
                .map(path -> new SequenceFile(Input.of(path), plugins, threads, warnings))
                .toList();
    }

    /** How the records are taken. */
    public Reading reading() {
        return reading;
    }

    /** The alphabets that the first residues could be in, the likeliest first. */
    public List<Alphabet> likelyAlphabets() {
        LetterSample sample = new LetterSample();
        for (int i = 0; i < files.size() && sample.isEmpty(); i++) {
            files.get(i).sample(sample);
        }
        return sample.likelyAlphabets();
    }

    /** A rough guess at the number of residues. */
    public long expectedResidues() {
        return files.stream().mapToLong(SequenceFile::expectedResidues).sum();
    }

    /** Makes sure that the records can be read more than once, by copying any pipe to a scratch file. */
    public SequenceSource rereadable() {
        files.forEach(SequenceFile::makeRereadable);
        return this;
    }

    /** The number of stored bytes, unless there is a pipe among the files. */
    public OptionalLong size() {
        long total = 0;
        for (SequenceFile file : files) {
            OptionalLong size = file.input().size();
            if (size.isEmpty()) {
                return size;
            }
            total += size.getAsLong();
        }
        return OptionalLong.of(total);
    }

    /** The number of stored bytes read so far. Any thread may ask. */
    public long bytesRead() {
        return files.stream().mapToLong(SequenceFile::storedBytesRead).sum();
    }

    /** Puts a sink of the watcher's in front of the one that the records are next read for. */
    public void watchNextReading(UnaryOperator<RecordSink> nextWatcher) {
        watcher = nextWatcher;
    }

    @Override
    public Census read(Alphabet alphabet, RecordSink sink) {
        Encoder encoder = new Encoder(alphabet, watcher.apply(sink), reading, warnings);
        watcher = UnaryOperator.identity();
        Optional<RegionCutter> cutter = reading.regions().map(regions -> new RegionCutter(regions, encoder));
        for (SequenceFile file : files) {
            encoder.enter(file.input().name());
            cutter.ifPresentOrElse(regions -> regions.read(file), () -> file.read(encoder));
        }
        cutter.ifPresent(RegionCutter::finish);
        return encoder.finish();
    }

    @Override
    public void close() {
        files.forEach(SequenceFile::close);
    }
}
