package org.motifex.toolkit;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.sequence.Strand;

/** The intervals of a BED file, by record. Repeated intervals count once. */
public final class Intervals {
    private static final Pattern HEADING = Pattern.compile("#.*|(track|browser)\\s+\\D.*|");
    private static final Pattern TABS = Pattern.compile(" *\t *");
    private static final Pattern SPACES = Pattern.compile(" +");

    /** R writes 100000 as 1e+05, and pandas as 100000.0. Three decimals could be a group of thousands. */
    private static final Pattern POSITION =
            Pattern.compile("\\d{1,18}(\\.00?)?|\\d(\\.\\d{1,18})?[eE]\\+?(0?\\d|1[0-7])");

    /** Each record's intervals, in the order of their starts. */
    private final Map<String, List<Interval>> byRecord = new LinkedHashMap<>();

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
     * @param reader hands over the lines of a file
     * @throws InputException if a line is no interval, or there is none
     */
    public static Intervals read(Path path, BiConsumer<Path, BiConsumer<String, Location>> reader) {
        Intervals intervals = new Intervals();
        reader.accept(path, (line, where) -> {
            List<String> fields = fields(line);
            if (!fields.isEmpty()) {
                intervals.add(parse(fields, where));
            }
        });
        intervals.byRecord.replaceAll((name, own) -> own.stream()
                .distinct()
                .sorted(Comparator.comparingLong(Interval::start))
                .toList());
        intervals.size =
                intervals.byRecord.values().stream().mapToInt(List::size).sum();
        if (intervals.size == 0) {
            throw new InputException(Location.of(path.toString()), "it holds no interval", "give a BED file");
        }
        return intervals;
    }

    /** The fields of a line, or none if it is blank or a heading. */
    public static List<String> fields(String line) {
        String text = line.strip();
        return HEADING.matcher(text).matches()
                ? List.of()
                : List.of((text.contains("\t") ? TABS : SPACES).split(text.replace("\"", ""), -1));
    }

    /**
     * The interval that the fields of a line state.
     *
     * @throws InputException if they state none
     */
    public static Interval parse(List<String> fields, Location where) {
        if (fields.size() < 3) {
            throw new InputException(
                    where,
                    "the line has no " + (fields.size() == 1 ? "start" : "end"),
                    "give a name, a 0-based start and an end, separated by tabs");
        }
        long start = position("start", fields.get(1), where);
        long end = position("end", fields.get(2), where);
        if (end < start) {
            throw new InputException(
                    where, "the end lies before the start", "swap them, and put the strand in column 6");
        }
        Strand strand =
                switch (fields.size() > 5 ? fields.get(5) : ".") {
                    case "+" -> Strand.FORWARD;
                    case "-" -> Strand.REVERSE;
                    default -> Strand.NONE;
                };
        return new Interval(fields.get(0), start, end, strand);
    }

    private void add(Interval interval) {
        List<Interval> own = byRecord.computeIfAbsent(interval.record(), name -> new ArrayList<>(1));
        // The intervals of a record share one copy of its name.
        String record = (own.isEmpty() ? interval : own.get(0)).record();
        own.add(new Interval(record, interval.start(), interval.end(), interval.strand()));
        longest = Math.max(longest, interval.end() - interval.start());
    }

    /** The whole number in a field. */
    public static long position(String field, String text, Location where) {
        if (POSITION.matcher(text).matches()) {
            BigDecimal number = new BigDecimal(text);
            if (number.stripTrailingZeros().scale() <= 0) {
                return number.longValue();
            }
        }
        throw new InputException(
                where,
                "the " + field + " '" + text + "' is not a whole number of 0 or more",
                "give a name, a 0-based start and an end, or put # before a heading");
    }

    /** The number of different intervals. */
    public int size() {
        return size;
    }

    /** The names of the records that have intervals. */
    public Set<String> records() {
        return Collections.unmodifiableSet(byRecord.keySet());
    }

    /**
     * The intervals of a record that share a residue with a 0-based, half-open stretch, in the order of their starts.
     */
    public List<Interval> overlapping(String record, long start, long end) {
        List<Interval> own = of(record);
        // No interval compares as equal, so the search ends before the first that is late enough to reach the stretch.
        int first = -1
                - Collections.binarySearch(
                        own,
                        new Interval(record, start - longest, start, Strand.NONE),
                        (interval, earliest) -> interval.start() < earliest.start() ? -1 : 1);
        return own.subList(first, own.size()).stream()
                .takeWhile(interval -> interval.start() < end)
                .filter(interval -> interval.end() > start)
                .toList();
    }

    /** The intervals of a record, in the order of their starts. */
    public List<Interval> of(String record) {
        return byRecord.getOrDefault(record, List.of());
    }
}
