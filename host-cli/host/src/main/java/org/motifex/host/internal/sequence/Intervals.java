package org.motifex.host.internal.sequence;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.io.Input;

/** The intervals of a BED file, by record. Repeated intervals count once. */
public final class Intervals {
    private final Map<String, NavigableMap<Long, Set<Interval>>> byRecord = new LinkedHashMap<>();
    private long longest;
    private int size;

    /**
     * One line of the file.
     *
     * @param start 0-based
     * @param end exclusive
     * @param strand {@link Strand#NONE} if the line states none
     */
    public record Interval(String record, long start, long end, Strand strand) {}

    private Intervals() {}

    /**
     * Reads a BED file.
     *
     * @throws InputException if a line is no interval, or there is none
     */
    public static Intervals read(Path path) {
        TextFile file = Input.of(path).readText();
        Intervals intervals = new Intervals();
        for (int index = 0; index < file.lines().size(); index++) {
            String line = file.lines().get(index).strip();
            if (!line.isEmpty() && !line.startsWith("#") && !line.matches("(track|browser)\\s+\\D.*")) {
                intervals.add(parse(line, file.at(index)));
            }
        }
        if (intervals.size == 0) {
            throw new InputException(Location.of(file.name()), "it holds no interval", "give a BED file");
        }
        return intervals;
    }

    private static Interval parse(String line, Location where) {
        String[] fields = line.split(line.contains("\t") ? " *\t *" : " +", -1);
        if (fields.length < 3 || !fields[1].matches("\\d{1,18}") || !fields[2].matches("\\d{1,18}")) {
            throw new InputException(where, "this is no BED line", "give a name, a 0-based start and an end");
        }
        long start = Long.parseLong(fields[1]);
        long end = Long.parseLong(fields[2]);
        if (end < start) {
            throw new InputException(
                    where, "the end lies before the start", "swap them, and put the strand in column 6");
        }
        Strand strand =
                switch (fields.length > 5 ? fields[5] : ".") {
                    case "+" -> Strand.FORWARD;
                    case "-" -> Strand.REVERSE;
                    default -> Strand.NONE;
                };
        return new Interval(fields[0], start, end, strand);
    }

    private void add(Interval interval) {
        Set<Interval> sameStart = byRecord.computeIfAbsent(interval.record(), name -> new TreeMap<>())
                .computeIfAbsent(interval.start(), start -> new LinkedHashSet<>());
        size += sameStart.add(interval) ? 1 : 0;
        longest = Math.max(longest, interval.end() - interval.start());
    }

    /** The number of different intervals. */
    public int size() {
        return size;
    }

    /** The names of the records that have intervals. */
    Set<String> records() {
        return Collections.unmodifiableSet(byRecord.keySet());
    }

    /**
     * The intervals of a record that share a residue with a 0-based, half-open stretch, in the order of their starts.
     */
    public List<Interval> overlapping(String record, long start, long end) {
        return byRecord
                .getOrDefault(record, Collections.emptyNavigableMap())
                .subMap(start - longest, end)
                .values()
                .stream()
                .flatMap(Set::stream)
                .filter(interval -> interval.end() > start)
                .toList();
    }

    /** The intervals of a record, in the order of their starts. */
    List<Interval> of(String record) {
        return byRecord.getOrDefault(record, Collections.emptyNavigableMap()).values().stream()
                .flatMap(Set::stream)
                .toList();
    }
}
