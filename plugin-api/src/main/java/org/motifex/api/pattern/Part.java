package org.motifex.api.pattern;

import java.util.Optional;
import org.motifex.api.model.Model;
import org.motifex.api.model.Stepped;
import org.motifex.api.motif.Motif;

/**
 * One motif of a {@link Composite}. Its matches are those that it would have alone, under its own cut-off or else the
 * default one. The run's cut-off applies to the composite and never to a part.
 *
 * @param name what hits call it
 * @param motif what matches; a {@link Stepped} one counts its steps from the start of the range
 * @param range where it may start; empty for the first slot, whose range is the whole strand
 */
public record Part(String name, Motif motif, Optional<Range> range) {

    /** The model to search for: the motif's own, less the steps that the range takes over. */
    public Model model() {
        return range.isPresent() && motif.model() instanceof Stepped stepped ? stepped.inner() : motif.model();
    }

    /** The distance between the starts that are tried in the range. */
    public int step() {
        return motif.model() instanceof Stepped stepped ? stepped.step() : 1;
    }

    /** The number of starts that are tried in the range; 1 if there is no range. */
    public int starts() {
        return range.map(own -> (own.max() - own.min()) / step() + 1).orElse(1);
    }

    /**
     * R in Staden's equations 9 to 11: the placements in the range, or for each residue if there is no range. A repeat
     * has several at one start.
     */
    public double placements() {
        return starts() * model().placementsPerResidue();
    }
}
