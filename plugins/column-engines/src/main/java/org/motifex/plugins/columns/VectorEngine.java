package org.motifex.plugins.columns;

import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;

/** Uses the vector kernel whatever the processor and the length of the run. It runs only when named. */
public final class VectorEngine implements ColumnEngine {

    /** Creates the provider. */
    public VectorEngine() {}

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public String description() {
        return "like portable, with the Vector API for the motifs that seeds serve poorly";
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        if (!VectorSupport.load()) {
            throw new InputException(
                    "the vector engine cannot load the Vector API on this JVM",
                    "use the tuned engine, or start Java with --add-modules jdk.incubator.vector");
        }
        Planner planner = new Planner(queries, context);
        return (VectorKernel.takes(context.alphabet()) ? planner.allot(List.of(Direct.VECTOR)) : planner.portable())
                .scanner(queries, context);
    }
}
