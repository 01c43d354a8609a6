package org.motifex.toolkit.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitPart;
import org.motifex.api.sequence.Strand;

/**
 * The hits of one motif, thinned as they come to the best of each strand in each of a fixed number of bins. When a hit
 * falls beyond the last bin, neighbours merge, so the length of the sequences need not be known beforehand.
 */
final class Track {
    static final int BINS = 512;

    private final String label;
    private final long origin;
    // Even slots are for hits that read forwards, odd ones for the reverse strand.
    private @Nullable Mark[] slots = new Mark[0];
    private int shift;
    private long hits;
    private Probability best = Probability.ONE;

    /**
     * A hit, placed among all the records.
     *
     * @param offset the residues before its record, to be added to its positions and those of its parts
     * @param logP the logarithm to base ten of its p-value
     */
    record Mark(long offset, long start, long end, boolean reverse, double logP, List<HitPart> parts) {}

    /** An empty track whose first bin starts at a position. */
    Track(String label, long origin) {
        this.label = label;
        this.origin = origin;
    }

    void add(Hit hit, long offset) {
        if (hits++ == 0) {
            slots = new Mark[2 * BINS];
        }
        best = best.min(hit.pValue());
        Mark mark = new Mark(
                offset,
                hit.start(),
                hit.end(),
                hit.strand() == Strand.REVERSE,
                hit.pValue().log10(),
                hit.parts());
        while (bin(mark) >= BINS) {
            List<Mark> kept = marks();
            Arrays.fill(slots, null);
            shift++;
            kept.forEach(this::keepIfBest);
        }
        keepIfBest(mark);
    }

    String label() {
        return label;
    }

    long hits() {
        return hits;
    }

    Probability best() {
        return best;
    }

    List<Mark> marks() {
        return Arrays.stream(slots).filter(Objects::nonNull).toList();
    }

    private long bin(Mark mark) {
        return Math.max(0, mark.offset() + mark.start() - origin) >> shift;
    }

    private void keepIfBest(Mark mark) {
        int slot = 2 * (int) bin(mark) + (mark.reverse() ? 1 : 0);
        Mark rival = slots[slot];
        if (rival == null || mark.logP() < rival.logP()) {
            slots[slot] = mark;
        }
    }
}
