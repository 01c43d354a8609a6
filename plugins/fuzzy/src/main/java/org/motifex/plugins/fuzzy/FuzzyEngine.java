package org.motifex.plugins.fuzzy;

import java.util.List;
import org.motifex.api.model.Model;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SearchEngine;

/** Finds words with edits by Myers' bit vectors, or by shared seeds when there are many. */
public final class FuzzyEngine implements SearchEngine {
    @Override
    public String name() {
        return "myers";
    }

    @Override
    public String description() {
        return "bit vectors and shared seeds for words with insertions and deletions";
    }

    @Override
    public boolean takes(Model model) {
        return model instanceof FuzzyWord;
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        return new FuzzyScanner(queries);
    }
}
