package org.motifex.plugins.plots;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motifex.api.hit.Hit;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.Profile;

/** The letters in and around the aligned hits of one motif: Hertz, Hartzell and Stormo 1990, Figure 4. */
final class Flanks {
    private final List<Chunk> records;
    private final int width;
    private final int flank;
    private final boolean bestStrand;
    private final double[][] counts;
    private long sites;
    private @Nullable Hit last;

    /**
     * Starts with no sites.
     *
     * @param records not empty, and by the index of a hit's record
     * @param bestStrand whether a site that is found on both strands counts only on the one that scores higher
     */
    Flanks(List<Chunk> records, int width, int flank, boolean bestStrand) {
        this.records = records;
        this.width = width;
        this.flank = flank;
        this.bestStrand = bestStrand;
        counts = new double[width + 2 * flank][records.get(0).alphabet().size()];
    }

    /** Takes the hits in the order of a scan. */
    void add(Hit hit) {
        if (bestStrand && last != null && isOtherStrandOf(last, hit)) {
            if (hit.thousandths() <= last.thousandths()) {
                return;
            }
            count(last, -1);
        }
        count(hit, 1);
        last = hit;
    }

    /** A nearly symmetric site can be found a few residues along on the other strand, as in the paper's Table II. */
    private boolean isOtherStrandOf(Hit earlier, Hit hit) {
        return earlier.sequence().equals(hit.sequence())
                && earlier.strand() != hit.strand()
                && 2 * (hit.start() - earlier.start()) < width;
    }

    private void count(Hit hit, int by) {
        Chunk record = records.get((int) hit.sequence().index());
        boolean reverse = hit.strand() == Strand.REVERSE;
        for (int column = 0; column < counts.length; column++) {
            long along = reverse ? hit.end() + flank - column : hit.start() - flank + column;
            long at = along - 1 - hit.sequence().offset();
            if (hit.sequence().isCircular()) {
                at = Math.floorMod(at, hit.sequence().circumference());
            }
            int code = at < 0 || at >= record.end() ? record.alphabet().wildcard() : record.codes()[(int) at];
            if (code < record.alphabet().size()) {
                counts[column][reverse ? record.alphabet().complement(code) : code] += by;
            }
        }
        sites += by;
    }

    long sites() {
        return sites;
    }

    /** A position is judged by the sites that have a definite letter there. */
    Profile profile(String motif, Background background) {
        String label = motif + " at " + (flank + 1) + "-" + (flank + width) + ", " + Counts.of(sites)
                + (sites == 1 ? " site" : " sites");
        return Profile.ofCounts(label, counts, background);
    }
}
