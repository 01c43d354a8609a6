package org.motifex.plugins.regexengines;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.SearchContext;

/**
 * Turns the sequence into bitmaps in one pass that all expressions share, and tries 64 starts at a time on them. An
 * expression that would not gain by this goes to its automaton, as in {@link DfaEngine}.
 */
public final class BitParallelEngine extends LanguageEngine {

    /** Few enough residues for their bitmaps to stay in the cache while every expression reads them. */
    private static final int TILE = 1 << 15;

    @Override
    public String name() {
        return "bit-parallel";
    }

    @Override
    public String description() {
        return "many expressions in one pass, 64 starts at a time";
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    ChunkScanner scanner(List<Search> searches, SearchContext context) {
        List<FilteredSearch> filtered = new ArrayList<>();
        List<Search> unfiltered = new ArrayList<>();
        for (Search search : searches) {
            FilteredSearch.of(search, context.background())
                    .ifPresentOrElse(filtered::add, () -> unfiltered.add(search));
        }
        int margin = filtered.stream().mapToInt(FilteredSearch::maxLength).max().orElse(0);
        return (chunk, matches) -> {
            unfiltered.forEach(search -> search.scan(chunk, matches));
            for (int from = chunk.from(); from < chunk.to() && !filtered.isEmpty(); ) {
                int to = from + Math.min(chunk.to() - from, Math.max(TILE, margin));
                Tile tile = new Tile(chunk.starting(from, to), margin);
                for (FilteredSearch search : filtered) {
                    search.scan(tile, matches);
                }
                from = to;
            }
        };
    }
}
