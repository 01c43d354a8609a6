package org.motifex.host.internal.sequence;

import org.motifex.api.model.Model;

/** Which models are searched across the origin of a circular record. */
public final class Circles {

    private Circles() {}

    /** Whether a model has no need of a record's ends. Any other takes a circle as the line that its file shows. */
    public static boolean wraps(Model model) {
        return model.alphabet().isNucleotide() && model.reach() != Model.UNBOUNDED && !model.isAnchored();
    }
}
