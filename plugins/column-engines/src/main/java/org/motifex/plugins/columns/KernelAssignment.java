package org.motifex.plugins.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;

/** Which kernel has which profile, and what that should cost. */
final class KernelAssignment {
    private final List<WordPlan> words;
    private final List<Direct> available;
    private final int keyLength;
    private final Map<Direct, List<Penalties>> direct = new TreeMap<>();
    private final List<SeedPlan> seeded = new ArrayList<>();
    private double cost;

    /** So far only the words, whose cost is left out. The rest go to direct kernels or to seeds of a length. */
    KernelAssignment(List<WordPlan> words, List<Direct> available, int keyLength) {
        this.words = words;
        this.keyLength = keyLength;
        this.available = available;
    }

    /** Gives a profile to the cheapest direct kernel. */
    void add(Penalties penalties) {
        addIfCheaper(penalties, Double.POSITIVE_INFINITY);
    }

    /** Gives a profile to the seed kernel, unless a direct kernel is cheaper. */
    void add(SeedPlan plan) {
        double seedCost = plan.rate() * SeedKernel.CANDIDATE_COST;
        if (seedCost <= Direct.LEAST_COST || !addIfCheaper(plan.penalties(), seedCost)) {
            cost += seedCost + (seeded.isEmpty() ? SeedKernel.RESIDUE_COST : 0);
            seeded.add(plan);
        }
    }

    private boolean addIfCheaper(Penalties penalties, double rival) {
        Direct cheapest = null;
        double least = rival;
        for (Direct kernel : available) {
            double own = kernel.cost(penalties);
            if (own < least) {
                cheapest = kernel;
                least = own;
            }
        }
        if (cheapest != null) {
            direct.computeIfAbsent(cheapest, kernel -> new ArrayList<>()).add(penalties);
            cost += least;
        }
        return cheapest != null;
    }

    /** The estimated time for each residue, in nanoseconds. */
    double cost() {
        return cost;
    }

    /** The direct kernels that have profiles. */
    Set<Direct> directKernels() {
        return direct.keySet();
    }

    /** The number of entries that the seed index can have, but for rounding. */
    double indexEntries() {
        double rate = 0;
        for (SeedPlan plan : seeded) {
            rate += plan.rate();
        }
        return Math.scalb(rate, 2 * keyLength);
    }

    /** Builds the kernels for the queries that the profiles were made from. */
    ChunkScanner scanner(List<Query> queries, SearchContext context) {
        List<Kernel> kernels = new ArrayList<>();
        for (WordPlan plan : words) {
            kernels.add(new WordKernel(plan, context));
        }
        for (int first = 0; first < seeded.size(); first += SeedKernel.MAX_PLANS) {
            int last = Math.min(seeded.size(), first + SeedKernel.MAX_PLANS);
            kernels.add(new SeedKernel(seeded.subList(first, last), keyLength, context));
        }
        for (Map.Entry<Direct, List<Penalties>> share : direct.entrySet()) {
            kernels.add(share.getKey().kernel(share.getValue(), context.alphabet()));
        }
        return new KernelScanner(kernels, queries, context.alphabet());
    }
}
