package org.motifex.toolkit.peaks;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.LoadedSequences;

/** Cuts regions out of a genome as it streams past, holding nothing else of it. */
final class RegionReader implements RecordSink {
    private final List<Region> regions;
    private final byte[][] pieces;

    /** For each record that is still to come, the places of its regions in the order of their starts. */
    private final Map<String, Deque<Integer>> unseen = new HashMap<>();

    private final Map<Integer, ByteArrayOutputStream> open = new HashMap<>();
    private final Map<String, Long> lengths = new HashMap<>();
    private Deque<Integer> waiting = new ArrayDeque<>();
    private Optional<String> wanted = Optional.empty();
    private Optional<String> firstName = Optional.empty();
    private long position;

    private RegionReader(List<Region> regions) {
        this.regions = regions;
        this.pieces = new byte[regions.size()][0];
        IntStream.range(0, regions.size())
                .boxed()
                .sorted(Comparator.comparingLong(place -> regions.get(place).start()))
                .forEachOrdered(
                        place -> unseen.computeIfAbsent(regions.get(place).record(), name -> new ArrayDeque<>())
                                .add(place));
    }

    /**
     * One record for each region, with the name and offset that it has in the genome.
     *
     * @throws InputException if a region is not in the genome
     */
    static LoadedSequences cut(List<Region> regions, Sequences genome, Alphabet alphabet) {
        RegionReader reader = new RegionReader(regions);
        if (!regions.isEmpty()) {
            genome.stream(alphabet, reader);
        }
        List<SequenceRecord> records = new ArrayList<>();
        List<Chunk> residues = new ArrayList<>();
        for (Region region : regions) {
            reader.check(region);
            byte[] codes = reader.pieces[records.size()];
            records.add(new SequenceRecord(records.size(), region.record(), region.start(), 0));
            residues.add(Chunk.of(alphabet, codes, 0, codes.length));
        }
        return new LoadedSequences(records, residues);
    }

    private void check(Region region) {
        Long length = lengths.get(region.record());
        if (length == null) {
            throw new InputException(
                    region.where(),
                    "the genome has no record named '" + region.record() + "'"
                            + firstName
                                    .map(name -> ", and its first is '" + name + "'")
                                    .orElse(", nor any other"),
                    lengths.isEmpty()
                            ? "name the records alike in both files, as chr1 or as 1"
                            : "remove the intervals on it, or give the whole assembly");
        }
        if (region.stated().end() > length) {
            throw new InputException(
                    region.where(),
                    "the interval ends at " + Counts.of(region.stated().end()) + ", but " + region.record() + " has "
                            + Counts.of(length, "residue"),
                    "check that both files are of one assembly");
        }
    }

    @Override
    public void begin(SequenceRecord record) {
        firstName = firstName.or(() -> Optional.of(record.name()));
        Deque<Integer> own = unseen.remove(record.name());
        wanted = own == null ? Optional.empty() : Optional.of(record.name());
        waiting = own == null ? new ArrayDeque<>() : own;
        position = 0;
    }

    @Override
    public void codes(byte[] codes, int count) {
        long from = position;
        position += count;
        while (!waiting.isEmpty() && regions.get(waiting.getFirst()).start() < position) {
            open.put(waiting.removeFirst(), new ByteArrayOutputStream());
        }
        if (open.isEmpty()) {
            return;
        }
        open.forEach((place, piece) -> {
            Region region = regions.get(place);
            long start = Math.max(from, region.start());
            piece.write(codes, (int) (start - from), (int) (Math.min(position, region.end()) - start));
            if (region.end() <= position) {
                pieces[place] = piece.toByteArray();
            }
        });
        open.keySet().removeIf(place -> regions.get(place).end() <= position);
    }

    @Override
    public void end() {
        open.forEach((place, piece) -> pieces[place] = piece.toByteArray());
        open.clear();
        wanted.ifPresent(name -> lengths.put(name, position));
    }
}
