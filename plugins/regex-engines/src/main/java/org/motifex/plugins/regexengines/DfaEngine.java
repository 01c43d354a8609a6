package org.motifex.plugins.regexengines;

import java.util.List;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.SearchContext;

/** Reads the sequence with a lazily built automaton, once for each expression. */
public final class DfaEngine extends LanguageEngine {

    @Override
    public String name() {
        return "dfa";
    }

    @Override
    public String description() {
        return "a lazy automaton for each expression, in time linear in the sequence";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    ChunkScanner scanner(List<Search> searches, SearchContext context) {
        return (chunk, matches) -> searches.forEach(search -> search.scan(chunk, matches));
    }
}
