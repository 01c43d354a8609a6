package org.motifex.host.internal.sequence;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.motifex.api.InputException;
import org.motifex.api.Location;

/**
 * Reads a record's place in a genome from a name such as {@code chr1:100-300(-)}.
 *
 * @param base the number of a sequence's first residue in such a name: 0 for bedtools and 1 for samtools
 */
public record Lift(int base) {
    /**
     * The names of bedtools, where a label and two colons may lead, those of samtools, and NCBI's, where c marks a
     * complement and its higher position comes first.
     */
    private static final Pattern PLACE =
            Pattern.compile("(?:.*::)?+(.+):(c)?(\\d{1,18})-(\\d{1,18})(\\([-+.]?\\)|/rc)?");

    /** Rejects any base but 0 and 1. */
    public Lift {
        if (base != 0 && base != 1) {
            throw new IllegalArgumentException("0 or 1");
        }
    }

    Excerpt place(String source, String name) {
        Matcher place = PLACE.matcher(name);
        if (!place.matches()) {
            throw new InputException(
                    Location.of(source),
                    "the name '" + name + "' is not a region such as chr1:100-300",
                    "rename the record, or leave out --lift");
        }
        String remedy = "if its name counts from " + (1 - base) + ", give --lift " + (1 - base);
        boolean complement = place.group(2) != null;
        long start = Long.parseLong(place.group(complement ? 4 : 3)) - base;
        if (start < 0) {
            throw new InputException(Location.of(source), name + " starts before position 1", remedy);
        }
        boolean reversed = complement || "(-)".equals(place.group(5)) || "/rc".equals(place.group(5));
        return new Excerpt(place.group(1), start, Long.parseLong(place.group(complement ? 3 : 4)), reversed, remedy);
    }
}
