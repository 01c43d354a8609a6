package org.motifex.plugins.patterns;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Chunk;

/** One prepared pattern: a scanner for each part, and a route for each choice of alternatives. */
final class PatternScanner implements ChunkScanner {
    /** The starts whose parts' matches are held at once, so that memory does not grow with a chunk. */
    private static final int BATCH = 1 << 16;

    private final int index;
    private final int minScore;
    private final List<Route> routes;
    private final int lead;

    PatternScanner(int index, Query query, SearchContext context) {
        Composite composite = (Composite) query.model();
        PartTargets targets = new PartTargets(context);
        Map<Part, PartScanner> scanners = new HashMap<>();
        Function<Part, PartScanner> prepared =
                part -> scanners.computeIfAbsent(part, unused -> PartScanner.prepare(part, targets, context));
        List<PartScanner> forbidden =
                composite.forbidden().stream().map(prepared).toList();
        this.index = index;
        this.minScore = query.minScore();
        this.routes = composite.choices().stream()
                .map(choice -> Route.through(choice.stream().map(prepared).toList(), forbidden))
                .toList();
        this.lead = routes.stream().mapToInt(Route::lead).max().orElseThrow();
    }

    @Override
    public void scan(Chunk chunk, MatchSink matches) {
        long size = Math.max(BATCH, lead);
        for (long from = chunk.from(); from < chunk.to(); from += size) {
            Chunk batch = chunk.starting((int) from, (int) Math.min(chunk.to(), from + size));
            IdentityHashMap<PartScanner, PartMatches> found = new IdentityHashMap<>();
            for (Route route : routes) {
                new PatternMatcher(
                                route,
                                batch,
                                part -> found.computeIfAbsent(part, unused -> new PartMatches(part, batch)))
                        .report(index, minScore, matches);
            }
        }
    }
}
