package org.motifex.plugins.regexengines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        List<AnchoredSearch> anchored = new ArrayList<>();
        List<Search> unfiltered = new ArrayList<>();
        int widest = 0;
        for (Search search : searches) {
            Optional<FilteredSearch> near = FilteredSearch.of(search, context.background());
            Optional<AnchoredSearch> far =
                    near.isPresent() ? Optional.empty() : AnchoredSearch.of(search, context.background());
            if (near.isPresent()) {
                filtered.add(near.get());
                widest = Math.max(widest, near.get().maxLength());
            } else if (far.isPresent()) {
                anchored.add(far.get());
                widest = Math.max(widest, far.get().margin());
            } else {
                unfiltered.add(search);
            }
        }
        int margin = widest;
        return (chunk, matches) -> {
            for (Search search : unfiltered) {
                search.scan(chunk, matches);
            }
            List<AnchoredSearch.Pass> passes = new ArrayList<>();
            for (AnchoredSearch search : anchored) {
                passes.add(search.over(chunk, matches));
            }
            for (int from = chunk.from(); from < chunk.to() && unfiltered.size() < searches.size(); ) {
                int to = from + Math.min(chunk.to() - from, Math.max(TILE, margin));
                Tile tile = new Tile(chunk.starting(from, to), margin);
                for (FilteredSearch search : filtered) {
                    search.scan(tile, matches);
                }
                for (AnchoredSearch.Pass pass : passes) {
                    pass.scan(tile);
                }
                from = to;
            }
        };
    }
}
