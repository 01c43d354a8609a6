package org.motifex.plugins.patterns;

import java.util.List;
import org.motifex.api.pattern.Part;
import org.motifex.api.pattern.Range;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;

/**
 * A part, ready to be searched for.
 *
 * @param expected its matches by chance in its range
 */
record PartScanner(Part part, Target target, double expected, ChunkScanner scanner) {
    static PartScanner prepare(Part part, PartTargets targets, SearchContext context) {
        Target target = targets.of(part);
        Query query = new Query(part.model(), target.searchScore().orElseThrow());
        return new PartScanner(
                part, target, targets.expected(part), context.scanner(List.of(query), context.expectedResidues()));
    }

    /** The range of any part but the first. */
    Range range() {
        return part.range().orElseThrow();
    }

    /** Its matches by chance for each start. */
    double density() {
        return expected / part.starts();
    }

    /** No match is longer. */
    int longest() {
        return Overlaps.unstepped(part).reach();
    }

    /** Whether a match of this part starts in its range from a match of the earlier one. */
    boolean follows(PartMatches.Match earlier, PartMatches.Match own) {
        long into = own.start() - range().origin(earlier.start(), earlier.end()) - range().min();
        return into >= 0 && into <= range().max() - range().min() && into % part.step() == 0;
    }
}
