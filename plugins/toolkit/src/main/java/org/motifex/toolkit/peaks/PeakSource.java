package org.motifex.toolkit.peaks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.motifex.api.InputException;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.command.UsageException;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.LoadedSequences;

/** Peaks or controls as their files give them, cut to {@code --size}. They are read once, when first needed. */
final class PeakSource implements Sequences {
    private final CommandContext context;
    private final List<Path> files;

    /** The genome if there are {@link #regions}, and otherwise the records themselves. */
    private final Sequences sequences;

    private final Optional<List<Region>> regions;
    private final Map<Alphabet, LoadedSequences> loaded = new EnumMap<>(Alphabet.class);

    private PeakSource(CommandContext context, List<Path> files, Sequences sequences) {
        this.context = context;
        this.files = files;
        this.sequences = sequences;
        this.regions = context.get(PeakOptions.GENOME).map(genome -> Region.read(context, files));
    }

    /** The run's peaks, which from the first call on are the sequences of its context. */
    static PeakSource peaksOf(CommandContext context) {
        Sequences given = context.sequences().orElseThrow(() -> new UsageException("no peaks are given; add a file"));
        if (given instanceof PeakSource known) {
            return known;
        }
        List<Path> files = context.all(PeakOptions.PEAKS);
        Optional<Path> genome = context.get(PeakOptions.GENOME);
        if (genome.isPresent() && files.isEmpty()) {
            throw new UsageException("--genome goes with a BED file, but the peaks are sequences; leave it out");
        }
        PeakSource peaks = new PeakSource(
                context,
                files,
                genome.map(file -> context.sequences(List.of(file)).rereadable())
                        .orElse(given));
        context.useSequences(peaks);
        return peaks;
    }

    /** Asks for {@code --genome} if the run's first file is BED. */
    static void refuseIntervals(CommandContext context) {
        new PeakSource(
                        context,
                        context.all(PeakOptions.PEAKS),
                        context.sequences().orElseThrow())
                .likelyAlphabet();
    }

    /** Another file of the same kind. */
    PeakSource sibling(Path file) {
        return new PeakSource(
                context, List.of(file), regions.isPresent() ? sequences : context.sequences(List.of(file)));
    }

    /** The files, as a message names them. */
    String name() {
        return files.isEmpty()
                ? "the sequences"
                : files.stream()
                        .map(file -> file.toString().equals("-") ? "standard input" : file.toString())
                        .collect(Collectors.joining(", "));
    }

    /** The intervals, or none for sequences. */
    List<Region> regions() {
        return regions.orElse(List.of());
    }

    Optional<Sequences> genome() {
        return regions.map(intervals -> sequences);
    }

    /** The records, without the empty ones. */
    LoadedSequences load(Alphabet alphabet) {
        return loaded.computeIfAbsent(alphabet, this::read);
    }

    private LoadedSequences read(Alphabet alphabet) {
        if (expectedResidues() == 0) {
            return new LoadedSequences(List.of(), List.of());
        }
        LoadedSequences whole = regions.map(intervals -> RegionReader.cut(intervals, sequences, alphabet))
                .orElseGet(() -> LoadedSequences.of(sequences, alphabet));
        int size = context.get(PeakOptions.SIZE).orElse(Integer.MAX_VALUE);
        List<SequenceRecord> records = new ArrayList<>();
        List<Chunk> residues = new ArrayList<>();
        for (int i = 0; i < whole.records().size(); i++) {
            SequenceRecord record = whole.records().get(i);
            byte[] codes = whole.residues().get(i).codes();
            int start = codes.length > size ? codes.length / 2 - size / 2 : 0;
            byte[] kept = codes.length > size ? Arrays.copyOfRange(codes, start, start + size) : codes;
            if (kept.length > 0) {
                records.add(new SequenceRecord(records.size(), record.name(), record.offset() + start, 0));
                residues.add(Chunk.of(alphabet, kept, 0, kept.length));
            }
        }
        int empty = whole.records().size() - records.size();
        if (empty > 0 && !records.isEmpty()) {
            context.warn(name() + ": left out " + Counts.of(empty, "empty record"));
        }
        return new LoadedSequences(List.copyOf(records), List.copyOf(residues));
    }

    @Override
    public Alphabet likelyAlphabet() {
        try {
            return sequences.likelyAlphabet();
        } catch (InputException e) {
            if (regions.isEmpty() && !files.isEmpty() && holdsIntervals(files.get(0))) {
                throw new UsageException(files.get(0) + " holds intervals, not sequences; add --genome FILE");
            }
            throw e;
        }
    }

    private boolean holdsIntervals(Path file) {
        try {
            return Files.isRegularFile(file)
                    && !Region.read(context, List.of(file)).isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    @Override
    public long expectedResidues() {
        return regions.map(all -> all.stream()
                        .mapToLong(region -> Math.min(Integer.MAX_VALUE, region.end() - region.start()))
                        .sum())
                .orElseGet(sequences::expectedResidues);
    }

    @Override
    public Sequences rereadable() {
        return this;
    }

    @Override
    public long stream(Alphabet alphabet, RecordSink sink) {
        LoadedSequences all = load(alphabet);
        long residues = 0;
        for (int i = 0; i < all.records().size(); i++) {
            byte[] codes = all.residues().get(i).codes();
            sink.begin(all.records().get(i));
            sink.codes(codes.clone(), codes.length);
            sink.end();
            residues += codes.length;
        }
        return residues;
    }
}
