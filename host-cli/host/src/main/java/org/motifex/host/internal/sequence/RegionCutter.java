package org.motifex.host.internal.sequence;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.motifex.api.sequence.SequenceIndex;
import org.motifex.api.sequence.SequenceSink;
import org.motifex.api.sequence.Strand;

/** Passes on only the regions of records, each as a record of its own, from an index or from a stream. */
final class RegionCutter implements SequenceSink {
    private final Regions regions;
    private final Encoder encoder;
    private final Set<String> seen = new HashSet<>();
    private final Queue<Excerpt> ahead = new ArrayDeque<>();
    private String name = "";
    private long records;
    private long position;
    private boolean begun;

    /** Whether a region has ended, and no residue has been seen after it. */
    private boolean atRegionEnd;

    RegionCutter(Regions regions, Encoder encoder) {
        this.regions = regions;
        this.encoder = encoder;
    }

    /** Reads the regions of one file, and as little else as its format allows. */
    void read(SequenceFile file) {
        try (SequenceIndex index = file.index().orElse(null)) {
            if (index == null) {
                file.read(this);
                endRecord();
            } else {
                read(index);
            }
        } catch (IOException e) {
            throw file.input().fault(e);
        }
    }

    private void read(SequenceIndex index) throws IOException {
        List<SequenceIndex.Entry> entries = index.records();
        for (int record = 0; record < entries.size(); record++) {
            begin(entries.get(record).name());
            regions.checkLength(name, entries.get(record).length());
            while (!ahead.isEmpty()) {
                Excerpt region = ahead.remove();
                if (region.end() > region.start()) {
                    encoder.begin(region);
                    index.read(record, region.start(), region.end(), encoder);
                    if (region.end() < entries.get(record).length()) {
                        encoder.keepStops();
                    }
                }
            }
        }
    }

    @Override
    public void begin(String next) {
        endRecord();
        name = Encoder.nameOf(next, records++);
        position = 0;
        atRegionEnd = false;
        if (ahead.addAll(regions.in(name))) {
            seen.add(name);
        }
    }

    @Override
    public void region(long start, long end, Strand strand) {
        encoder.region(name, start, end, strand);
    }

    @Override
    public void residues(byte[] text, int from, int to, long line) {
        int at = from;
        long lineAt = line;
        while (at < to && (atRegionEnd || !ahead.isEmpty())) {
            if (atRegionEnd) {
                if (IntStream.range(at, to).noneMatch(i -> encoder.isResidue(text[i]))) {
                    return;
                }
                encoder.keepStops();
                atRegionEnd = false;
                continue;
            }
            Excerpt region = ahead.element();
            boolean inside = position >= region.start();
            int next = advance(text, at, to, inside ? region.end() : region.start());
            if (inside && next > at) {
                if (!begun) {
                    encoder.begin(region);
                    begun = true;
                }
                encoder.residues(text, at, next, lineAt);
            }
            if (position == region.end()) {
                atRegionEnd = begun;
                begun = false;
                ahead.remove();
            }
            lineAt += next < to ? Encoder.lineEnds(text, at, next) : 0;
            at = next;
        }
    }

    /** The index after the residue that brings the position to a goal, or else the end of the text. */
    private int advance(byte[] text, int from, int to, long goal) {
        int at = from;
        for (; at < to && position < goal; at++) {
            position += encoder.isResidue(text[at]) ? 1 : 0;
        }
        return at;
    }

    private void endRecord() {
        if (!ahead.isEmpty()) {
            regions.checkLength(name, position);
            ahead.clear();
        }
    }

    /** Reports the names that no record had. */
    void finish() {
        endRecord();
        regions.checkAllAmong(seen);
    }
}
