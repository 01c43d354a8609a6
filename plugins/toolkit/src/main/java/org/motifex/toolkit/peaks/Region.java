package org.motifex.toolkit.peaks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.CommandContext;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.Intervals;
import org.motifex.toolkit.Intervals.Interval;

/**
 * One line of a BED or narrowPeak file.
 *
 * @param stated the interval as the line gives it
 * @param start the 0-based start of what is taken
 * @param end its exclusive end, which {@code --size} may put past that of the record
 */
record Region(Interval stated, long start, long end, Location where) {
    private static final int NARROW_PEAK_FIELDS = 10;

    /** The regions of some files, in their order. Those that overlap or repeat stay apart. */
    static List<Region> read(CommandContext context, List<Path> files) {
        Optional<Integer> size = context.get(PeakOptions.SIZE);
        List<Region> regions = new ArrayList<>();
        for (Path file : files) {
            context.readLines(file, (line, where) -> {
                if (line.startsWith(">")) {
                    throw new InputException(
                            where, "this is FASTA, but --genome goes with intervals", "give BED, or leave it out");
                }
                if (line.startsWith("##fileformat=VCF")) {
                    throw new InputException(where, "this is a VCF file", "give BED, or use 'motifex variants'");
                }
                List<String> fields = Intervals.fields(line);
                if (!fields.isEmpty()) {
                    regions.add(parse(fields, size, where));
                }
            });
        }
        return regions;
    }

    private static Region parse(List<String> fields, Optional<Integer> size, Location where) {
        Interval stated = Intervals.parse(fields, where);
        if (size.isEmpty()) {
            return new Region(stated, stated.start(), stated.end(), where);
        }
        long length = stated.end() - stated.start();
        String last = fields.get(fields.size() - 1);
        boolean hasSummit = fields.size() == NARROW_PEAK_FIELDS && !last.equals("-1") && !last.equals(".");
        long summit = hasSummit ? Intervals.position("summit", last, where) : length / 2;
        if (summit > length) {
            throw new InputException(
                    where,
                    "the summit " + summit + " lies outside the peak of " + Counts.of(length, "base"),
                    "count it from the peak's start, or give -1");
        }
        long start = stated.start() + summit - size.get() / 2;
        return new Region(stated, Math.max(0, start), start + size.get(), where);
    }

    String record() {
        return stated.record();
    }
}
