package org.motifex.api.hit;

import java.util.Collections;
import java.util.List;
import org.motifex.api.model.Attachment;

/**
 * What a motif class says of each hit beyond its place and score, such as a cut site or an alignment. A model of the
 * class's own implements this, and {@code Columns}, {@code Pairs} and {@code Language} take it through {@code with}. It
 * is not asked about a motif that is a part of a pattern. Many threads call it at once.
 */
public interface HitAnnotation extends Attachment {

    /**
     * The columns that it adds. They follow all others, and are empty for other motifs. Annotations that declare the
     * same column share it. The names of Motifex's own columns are refused.
     */
    default List<ExtraColumn> columns() {
        return List.of();
    }

    /**
     * A hit's value in each of the {@link #columns}; an empty text is a missing value. The hit has its parts but no
     * extras yet. This is not called for a hit whose matcher reported values.
     */
    default List<String> values(Hit hit) {
        return Collections.nCopies(columns().size(), "");
    }

    /** Whether it gives {@link #parts}, for which the output then gets a column. */
    default boolean addsParts() {
        return false;
    }

    /** The parts that follow any that a hit has already. {@link Hit#part} makes them. */
    default List<HitPart> parts(Hit hit) {
        return List.of();
    }
}
