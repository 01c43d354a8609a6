package org.motifex.host.internal.sequence;

import org.motifex.api.model.Model;

/** Which models are searched across the origin of a circular record, and in how many places. */
public final class Circles {

    private Circles() {}

    /** Whether a model has no need of a record's ends. Any other takes a circle as the line that its file shows. */
    public static boolean wraps(Model model) {
        return model.alphabet().isNucleotide() && model.reach() != Model.UNBOUNDED && !model.isAnchored();
    }

    /** The placements on one strand of a circle, for a model that wraps: those that so many residues add to a line. */
    public static long placements(Model model, long circumference) {
        return circumference < model.minLength()
                ? 0
                : model.placements(model.reach() + circumference) - model.placements(model.reach());
    }
}
