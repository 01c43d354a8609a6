package org.motifex.toolkit.similarity;

import org.motifex.api.Probability;
import org.motifex.toolkit.plot.Profile;

/** The best alignment of a query with a target, and how surprising it is. */
public record Match(
        Comparand query,
        Comparand target,
        Alignment alignment,
        double similarity,
        Probability pValue,
        Probability qValue) {

    /** The target as it faces the query. */
    public Profile facing() {
        return alignment.oriented(target.profile());
    }
}
