package org.motifex.plugins.columns;

import java.util.List;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;

/** The portable kernels, joined by the vector kernel where the processor suits it and the run repays its warm-up. */
public final class TunedEngine implements ColumnEngine {

    /** In nanoseconds: what it takes to load the Vector API and compile the kernel. Every core waits for that. */
    private static final double WARM_UP = 0.5e9;

    /** Creates the provider. */
    public TunedEngine() {}

    @Override
    public String name() {
        return "tuned";
    }

    @Override
    public String description() {
        return "finds matrices, strings and sets with the kernels that suit this input and processor";
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        Planner planner = new Planner(queries, context);
        KernelAssignment chosen = planner.portable();
        double warmUp = WARM_UP * Runtime.getRuntime().availableProcessors() / Math.max(1, context.expectedResidues());
        if (chosen.cost() > warmUp) {
            KernelAssignment vectorized = planner.withVectors();
            if (vectorized.cost() + warmUp < chosen.cost() && VectorSupport.isFast() && VectorSupport.load()) {
                chosen = vectorized;
            }
        }
        return chosen.scanner(queries, context);
    }
}
