package org.motifex.plugins.columns;

import java.util.List;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;

/** The fast kernels that need nothing but plain Java. It runs only when named. */
public final class PortableEngine implements ColumnEngine {

    /** Creates the provider. */
    public PortableEngine() {}

    @Override
    public String name() {
        return "portable";
    }

    @Override
    public String description() {
        return "finds matrices, strings and sets with the kernels that need nothing but plain Java";
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        return new Planner(queries, context).portable().scanner(queries, context);
    }
}
