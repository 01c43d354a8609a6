package org.motifex.plugins.variants;

import java.util.List;

/** The main result in one of its forms. */
interface EffectWriter {
    /** Formats a batch's effects, on any thread, and returns the step that writes them. */
    Runnable prepare(Batch batch, List<Effect> effects);
}
