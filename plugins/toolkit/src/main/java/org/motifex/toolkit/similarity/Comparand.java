package org.motifex.toolkit.similarity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.InputException;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.Profile;

/** A query or a target: a motif that has a profile. */
public record Comparand(Motif motif, Profile profile) {
    /** Those of the motifs that can be compared, with a warning of the others. There is at least one. */
    public static List<Comparand> of(
            List<Motif> motifs, String role, Background background, Consumer<String> warnings) {
        List<Comparand> kept = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Motif motif : motifs) {
            Profile.of(motif, background)
                    .ifPresentOrElse(profile -> kept.add(new Comparand(motif, profile)), () -> others.add(motif.id()));
        }
        if (kept.isEmpty()) {
            throw new InputException(
                    "none of the " + role + " has fixed columns to compare", "give matrices or words without gaps");
        }
        if (!others.isEmpty()) {
            warnings.accept("skipped " + Counts.of(others.size()) + " of " + Counts.of(motifs.size()) + " " + role
                    + " with no fixed columns to compare, such as " + others.get(0));
        }
        return List.copyOf(kept);
    }
}
