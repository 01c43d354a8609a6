package org.motifex.plugins.consensus;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.motifex.api.search.SearchContext;

/** The search for one motif of one width, in at least two pools. */
record WidthSearch(Request request, Information information, List<Pool> pools, Plan plan) {
    /** With fewer searches than this, each spreads its own cycles over the threads. */
    private static final int MANY_SEARCHES = 4;

    /** What the saved matrices and the passes of refinement need, with every core at work. */
    double bytes() {
        List<List<Pool>> orders = plan.orders(pools, request);
        int cores = Runtime.getRuntime().availableProcessors();
        double search = orders.stream()
                .mapToDouble(order -> plan.bytes(order, information))
                .max()
                .orElseThrow();
        double words = pools.stream().mapToDouble(Pool::size).sum();
        double pass = 200.0 * pools.size() + (request.sites() == SiteMode.ANY ? 8 * words : 0);
        return search * (orders.size() < MANY_SEARCHES ? 1 : Math.min(cores, orders.size()))
                + (plan.refines() ? cores * pass : 0);
    }

    /** The best alignment of all or, if each order is reported, of the file's order and then of each shuffle. */
    List<Alignment> run(RatioTail tail, SearchContext threads, Progress progress, Consumer<String> warnings) {
        double greedyShare = plan.refines() ? 0.5 : 1;
        List<GreedySearch.Outcome> outcomes = searches(threads, progress.part(greedyShare));
        if (plan.keep().byParent() && !plan.bounded() && outcomes.stream().anyMatch(GreedySearch.Outcome::crowded)) {
            warnings.accept(
                    "so many matrices tied that only the best " + plan.keep().limit() + " were kept");
        }
        Chance chance = new Chance(information, tail, pools, request);
        int groups = request.eachOrder() ? request.shuffles() + 1 : 1;
        int size = outcomes.size() / groups;
        return IntStream.range(0, groups)
                .mapToObj(group -> best(
                        outcomes.subList(group * size, (group + 1) * size),
                        chance,
                        threads,
                        progress.part((1 - greedyShare) / groups)))
                .toList();
    }

    private Alignment best(
            List<GreedySearch.Outcome> outcomes, Chance chance, SearchContext threads, Progress progress) {
        List<List<Word>> alignments = outcomes.stream()
                .flatMap(outcome -> outcome.alignments().stream())
                .toList();
        if (!plan.refines()) {
            return alignments.stream()
                    .map(chance::judge)
                    .min(Alignment.BEST_FIRST)
                    .orElseThrow();
        }
        return new Refinement(new Realignment(information, pools, request.sites(), chance), threads)
                .best(alignments, progress);
    }

    private List<GreedySearch.Outcome> searches(SearchContext threads, Progress progress) {
        List<List<Pool>> orders = plan.orders(pools, request);
        Progress each = progress.part(1.0 / orders.size());
        if (orders.size() < MANY_SEARCHES) {
            GreedySearch search = new GreedySearch(information, plan, Optional.of(threads));
            return orders.stream().map(order -> search.run(order, each)).toList();
        }
        GreedySearch search = new GreedySearch(information, plan, Optional.empty());
        return threads.inParallel(orders.size(), index -> search.run(orders.get(index), each));
    }
}
