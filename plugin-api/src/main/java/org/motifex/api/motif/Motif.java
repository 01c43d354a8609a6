package org.motifex.api.motif;

import java.util.Optional;
import org.motifex.api.model.Model;

/**
 * Something to search for.
 *
 * @param id the accession, shown in the {@code motif} column; need not be unique
 * @param name the name for people; the ID again if there is no other
 * @param model what matches
 * @param cutoff the motif's own cut-off, or {@link Cutoff#NONE} to take the run's default
 */
public record Motif(String id, String name, Model model, Cutoff cutoff) {

    /** The same motif with another cut-off of its own. */
    public Motif withCutoff(Cutoff other) {
        return new Motif(id, name, model, other);
    }

    /** The same motif with another model. */
    public Motif withModel(Model other) {
        return new Motif(id, name, other, cutoff);
    }

    /** The matrix that its weights were made from, if any. A complement and a pattern have none of their own. */
    public Optional<Matrix> matrix() {
        return model.attachment(Matrix.class);
    }
}
