package org.motifex.host.internal.sequence;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.files.Input;
import org.motifex.toolkit.Intervals;

/** The parts of a genome to scan: the intervals of a BED file, with those that overlap or touch made one. */
public final class Regions {
    private static final String MISFIT = "remove the alignment gaps from the file, or its index";

    private final Path file;
    private final Map<String, List<Excerpt>> byRecord = new LinkedHashMap<>();

    /**
     * Reads a BED file, whose strands do not matter.
     *
     * @throws InputException if a line is no interval, or there is none
     */
    public Regions(Path file, Function<Path, Input> inputs) {
        this.file = file;
        Intervals intervals =
                Intervals.read(file, (bed, lines) -> inputs.apply(bed).readLines(lines));
        for (String name : intervals.records()) {
            byRecord.put(name, merged(intervals.of(name)));
        }
    }

    private static List<Excerpt> merged(List<Intervals.Interval> byStart) {
        Deque<Excerpt> merged = new ArrayDeque<>();
        for (Intervals.Interval interval : byStart) {
            long start = interval.start();
            long end = interval.end();
            if (!merged.isEmpty() && merged.getLast().end() >= start) {
                start = merged.getLast().start();
                end = Math.max(end, merged.removeLast().end());
            }
            merged.add(new Excerpt(interval.record(), start, end, false, MISFIT));
        }
        return List.copyOf(merged);
    }

    /** The regions of a record, in order. */
    List<Excerpt> in(String record) {
        return byRecord.getOrDefault(record, List.of());
    }

    void checkLength(String record, long length) {
        List<Excerpt> own = in(record);
        long end = own.isEmpty() ? 0 : own.get(own.size() - 1).end();
        if (end > length) {
            throw new InputException(
                    Location.of(file.toString()),
                    "an interval ends at " + end + ", but " + record + " has " + length + " residues",
                    "check that both files are of one assembly");
        }
    }

    void checkAllAmong(Set<String> seen) {
        List<String> missing =
                byRecord.keySet().stream().filter(name -> !seen.contains(name)).toList();
        if (!missing.isEmpty()) {
            throw new InputException(
                    Location.of(file.toString()),
                    "no record is named '" + missing.get(0) + "'"
                            + (missing.size() > 1 ? ", nor like " + (missing.size() - 1) + " more of its names" : ""),
                    "use the first words of the headers, or remove these intervals");
        }
    }
}
