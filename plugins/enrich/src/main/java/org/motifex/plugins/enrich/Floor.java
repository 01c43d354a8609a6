package org.motifex.plugins.enrich;

import java.util.OptionalInt;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;

/**
 * A motif with the loosest cut-off that is tried for it. It leaves out the distribution of scores, as those of a whole
 * collection would take more memory than the rest of the run.
 *
 * @param score the lowest score of a site; none if the motif cannot pass the cut-off
 */
record Floor(Motif motif, Cutoff cutoff, OptionalInt score) {
    private static final double DEFAULT_P_VALUE = 1e-3;

    /** The user's cut-off and the motif's own. With neither, the default is doubled until the motif can pass it. */
    static Floor of(Motif motif, Cutoff requested, SearchContext context) {
        if (!requested.isNone() || !motif.cutoff().isNone()) {
            return of(context.calibrate(motif, requested));
        }
        for (double pValue = DEFAULT_P_VALUE; ; pValue *= 2) {
            Floor floor = of(context.calibrate(motif, Cutoff.pValue(Math.min(1, pValue))));
            if (floor.score.isPresent() || pValue >= 1) {
                return floor;
            }
        }
    }

    private static Floor of(Target target) {
        return new Floor(target.motif(), target.cutoff(), target.searchScore());
    }
}
