package org.motifex.host;

import static org.biojava.nbio.core.sequence.Strand.NEGATIVE;
import static org.biojava.nbio.core.sequence.Strand.POSITIVE;
import static org.biojava.nbio.core.sequence.Strand.UNDEFINED;

import java.util.List;
import org.biojava.nbio.core.sequence.location.SimpleLocation;
import org.biojava.nbio.core.sequence.location.SimplePoint;
import org.biojava.nbio.core.sequence.location.template.Location;
import org.biojava.nbio.core.sequence.location.template.Point;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.biojava.nbio.core.sequence.template.SequenceView;
import org.biojava.nbio.core.sequence.views.ComplementSequenceView;
import org.biojava.nbio.core.sequence.views.ReversedSequenceView;
import org.motifex.api.hit.Hit;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.sequence.GeneParts;

/** Where a view lies in its sequence: its position p is {@code origin + step * p} there, with a step of 1 or -1. */
record ViewMapping(int origin, int step, int length) {

    static ViewMapping of(Sequence<?> view, Sequence<?> sequence) {
        int origin = 0;
        int step = 1;
        int complements = 0;
        Sequence<?> layer = GeneParts.ownResidues(view);
        while (layer instanceof SequenceView<?> inner) {
            if (inner instanceof ReversedSequenceView) {
                origin = inner.getLength() + 1 - origin;
                step = -step;
            } else if (inner instanceof ComplementSequenceView) {
                complements++;
            }
            origin += inner.getBioStart() - 1;
            layer = inner.getViewedSequence();
        }
        // A view may rest on the sequence's storage instead of the sequence, so identity cannot be asked for.
        if (GeneParts.whole(layer).getLength() != GeneParts.whole(sequence).getLength()) {
            throw new IllegalArgumentException("the view is of another sequence");
        }
        if ((step < 0) != (complements % 2 == 1)) {
            throw new IllegalArgumentException(
                    "a view that is only reversed or only complemented is on neither strand");
        }
        return new ViewMapping(origin, step, view.getLength());
    }

    /** The place of a hit or a part of it. Across the origin of a circle, that is a join of two places. */
    SimpleLocation locate(long start, long end, Hit hit) {
        if (end <= length || hit.sequence().circumference() != length) {
            return locate(start, end, hit.strand());
        }
        SimpleLocation after = locate(Math.max(1, start - length), end - length, hit.strand());
        if (start > length) {
            return after;
        }
        SimpleLocation before = locate(start, length, hit.strand());
        List<Location> pieces = step > 0 ? List.of(before, after) : List.of(after, before);
        Point first = pieces.get(0).getStart();
        return new SimpleLocation(
                first, new SimplePoint(first.getPosition() + (int) (end - start)), before.getStrand(), true, pieces);
    }

    private SimpleLocation locate(long start, long end, Strand strand) {
        if (start < 1 || end > length) {
            throw new IllegalArgumentException(
                    "a hit at " + start + ".." + end + " is not of these " + length + " residues");
        }
        int first = origin + step * (int) start;
        int last = origin + step * (int) end;
        boolean forward = (strand == Strand.FORWARD) == (step > 0);
        return new SimpleLocation(
                Math.min(first, last),
                Math.max(first, last),
                strand == Strand.NONE ? UNDEFINED : forward ? POSITIVE : NEGATIVE);
    }
}
