package org.motifex.host.internal.sequence;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.motifex.api.command.RecordSink;
import org.motifex.api.sequence.Alphabet;
import org.motifex.files.Input;
import org.motifex.host.internal.plugin.PluginCatalog;

/** The sequence files of a run, read one after another as a single series of records. */
public final class SequenceFiles extends SequenceSet {
    private final List<SequenceFile> files;

    /**
     * Checks that the files exist, so that a wrong name fails before any work is done.
     *
     * @param paths file names, or {@code -} for standard input
     * @param warnings takes the same warnings anew at each reading
     */
    public SequenceFiles(List<Path> paths, PluginCatalog plugins, Consumer<String> warnings) {
        this(paths.stream().map(Input::of).toList(), plugins, Reading.PLAIN, 1, warnings);
    }

    /** Likewise, for records that are to be taken in a certain way, with some threads to inflate BGZF. */
    public SequenceFiles(
            List<Input> inputs, PluginCatalog plugins, Reading reading, int threads, Consumer<String> warnings) {
        super(reading, warnings);
        files = inputs.stream()
                .map(input -> new SequenceFile(input, plugins, reading.settings(), threads, warnings))
                .toList();
    }

    @Override
    public List<Alphabet> likelyAlphabets() {
        LetterSample sample = new LetterSample();
        for (int i = 0; i < files.size() && sample.isEmpty(); i++) {
            files.get(i).sample(sample);
        }
        return sample.likelyAlphabets();
    }

    @Override
    public long expectedResidues() {
        return files.stream().mapToLong(SequenceFile::expectedResidues).sum();
    }

    @Override
    public SequenceSet rereadable() {
        files.forEach(SequenceFile::makeRereadable);
        return this;
    }

    @Override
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

    @Override
    public long bytesRead() {
        return files.stream().mapToLong(SequenceFile::storedBytesRead).sum();
    }

    @Override
    public SequenceCounts read(Alphabet alphabet, RecordSink sink) {
        Encoder encoder = encoder(alphabet, sink);
        Optional<RegionCutter> cutter = reading().regions().map(regions -> new RegionCutter(regions, encoder));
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
