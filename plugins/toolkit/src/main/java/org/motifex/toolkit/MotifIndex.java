package org.motifex.toolkit;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Motif;

/** The place of each motif in a plan. It goes by identity, because two motifs may be equal in ID and name. */
public final class MotifIndex {
    private final List<Motif> motifs;
    private final IdentityHashMap<Motif, Integer> places = new IdentityHashMap<>();

    /** An index of a plan's motifs. */
    public MotifIndex(List<Motif> motifs) {
        this.motifs = motifs;
        for (int place = 0; place < motifs.size(); place++) {
            places.put(motifs.get(place), place);
        }
    }

    /** The place of a hit's motif. */
    public int of(Hit hit) {
        return Objects.requireNonNull(places.get(hit.motif()));
    }

    /** The motif at a place. */
    public Motif motif(int place) {
        return motifs.get(place);
    }

    /** The number of motifs. */
    public int size() {
        return motifs.size();
    }
}
