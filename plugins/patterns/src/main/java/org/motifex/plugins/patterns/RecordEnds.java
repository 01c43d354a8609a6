package org.motifex.plugins.patterns;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.motifex.api.Probability;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;

/**
 * The hits that a record's ends add, because a forbidden part cannot match beyond them. It goes by the middle placement
 * of the first choice of alternatives, and gives each start of a forbidden part the same weight.
 */
final class RecordEnds {
    /** The starts that are sampled near each end, and between them. */
    private static final int SAMPLES = 64;

    /**
     * The starts of a forbidden part.
     *
     * @param before how far the first lies before the hit's start
     * @param after how far a match at the last would end after the hit's end
     */
    private record Overhang(Part part, int before, int after, double logAbsence) {
        /** The logarithm of what the hit gains if the record has only so many residues on each side of it. */
        double gain(long left, long right) {
            return -logAbsence * Math.min(part.starts(), lost(before - left) + lost(after - right));
        }

        private long lost(long residues) {
            return (Math.max(0, residues) + part.step() - 1) / part.step();
        }
    }

    private final List<Overhang> overhangs;
    private final int span;
    private final double scale;
    private final int widest;

    private RecordEnds(List<Overhang> overhangs, int span, double scale) {
        this.overhangs = overhangs;
        this.span = span;
        this.scale = scale;
        this.widest = overhangs.stream()
                .mapToInt(overhang -> Math.max(overhang.before(), overhang.after()))
                .reduce(0, Math::max);
    }

    /** Takes the logarithm of each forbidden part's chance not to match at one start. */
    static RecordEnds of(Composite composite, ToDoubleFunction<Part> logAbsence) {
        Layout layout = Layout.middle(composite.choices().get(0));
        List<Overhang> overhangs = composite.forbidden().stream()
                .map(part -> new Overhang(
                        part,
                        layout.start() - layout.site(part, 0).start(),
                        layout.site(part, part.starts() - 1).end() - layout.end(),
                        logAbsence.applyAsDouble(part)))
                .toList();
        return new RecordEnds(overhangs, layout.end() - layout.start(), 1);
    }

    /** The allowance scaled to fit the true chances of a hit far from the ends, and of one that fills its record. */
    RecordEnds fitted(Probability far, Probability filling) {
        double fit = (filling.log() - far.log()) / gain(0, 0);
        return Double.isFinite(fit) ? new RecordEnds(overhangs, span, scale * fit) : this;
    }

    private double gain(long left, long right) {
        double gain = 0;
        for (Overhang overhang : overhangs) {
            gain += overhang.gain(left, right);
        }
        return scale * gain;
    }

    /** A figure that holds far from the ends, as its mean over a record of this length. */
    Probability raise(Probability inside, long length) {
        if (widest == 0) {
            return inside;
        }
        long starts = Math.max(1, length - span + 1);
        long left = Math.min(widest, starts / 2);
        Probability sum = gains(0, left, starts)
                .plus(gains(left, starts - left, starts))
                .plus(gains(starts - left, starts, starts));
        return inside.times(sum).times(1.0 / (double) starts);
    }

    private Probability gains(long from, long to, long starts) {
        long samples = Math.min(SAMPLES, to - from);
        Probability sum = Probability.ZERO;
        for (int sample = 0; sample < samples; sample++) {
            long start = from + (2L * sample + 1) * (to - from) / (2 * samples);
            double gain = gain(start, starts - 1 - start);
            // A probability may be tiny, but not huge.
            sum = sum.plus(Probability.exp(Math.min(gain, 600)).times((double) (to - from) / (double) samples));
        }
        return sum;
    }
}
