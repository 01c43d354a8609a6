package org.motifex.host.internal.sequence;

import java.util.List;
import java.util.Optional;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Motif;

/** Which models are searched across the origin of a circular record. */
public final class Circles {

    private Circles() {}

    /** Whether a model has no need of a record's ends. Any other takes a circle as the line that its file shows. */
    public static boolean wraps(Model model) {
        return model.alphabet().isNucleotide() && model.reach() != Model.UNBOUNDED && !model.isAnchored();
    }

    /** What to tell the user who searches circles, if any of these motifs does not wrap. */
    public static Optional<String> warning(List<Motif> motifs) {
        return motifs.stream()
                .filter(motif -> !wraps(motif.model()))
                .findFirst()
                .map(motif -> "motifs that have anchors or need a whole record, such as " + motif.id()
                        + ", are not searched across the origin of a circle");
    }
}
