package org.motifex.plugins.consensus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Strand;

/**
 * The paper's cycles over one order of the sequences. A cycle takes O(matrices x words x width) time.
 *
 * @param threads where the batches of a cycle run; empty if the caller is itself one of many parallel searches
 */
record GreedySearch(Information information, Plan plan, Optional<SearchContext> threads) {
    /** Sums of the same terms in another order differ by less than this. */
    private static final double TIE = 1e-9;

    /** Look-ups that repay the start of a thread. */
    private static final double BATCH_WORK = 2e6;

    private static final int MOST_BATCHES = 64;

    /**
     * What a search leaves.
     *
     * @param alignments the best of the last cycle, then any others that are worth refining
     * @param crowded whether the matrices ever reached the plan's limit
     */
    record Outcome(List<List<Word>> alignments, boolean crowded) {}

    Outcome run(List<Pool> order, Progress progress) {
        List<List<Word>> alignments = new ArrayList<>();
        List<Progeny> saved = firstCycle(order.get(0));
        boolean crowded = false;
        for (int cycle = 2; cycle <= order.size(); cycle++) {
            saved = nextCycle(saved, order.get(cycle - 1), plan.limit(cycle));
            crowded |= saved.size() == plan.limit(cycle);
            if (cycle < order.size() && plan.refinesAfter(cycle)) {
                alignments.add(saved.get(0).words());
            }
            progress.advance(1.0 / (order.size() - 1));
        }
        alignments.addAll(
                0,
                saved.stream().limit(plan.refines() ? 2 : 1).map(Progeny::words).toList());
        return new Outcome(alignments, crowded);
    }

    /** One word says nothing yet, so if not all can be kept they are taken at even steps. */
    private List<Progeny> firstCycle(Pool pool) {
        // A search from the other strand would only find the mirror image of each matrix, if it has one.
        Strand strand = pool.text().strand(pool.offset(0));
        List<Word> words = IntStream.range(0, pool.size())
                .filter(word -> !information.symbols().isPaired() || pool.text().strand(pool.offset(word)) == strand)
                .mapToObj(pool::word)
                .toList();
        int count = Math.min(words.size(), plan.limit(1));
        Counts empty = Counts.of(information, List.of());
        Beam beam = new Beam(count);
        for (long taken = 0; taken < count; taken++) {
            Word word = words.get((int) (taken * words.size() / count));
            beam.offer(new Progeny(
                    empty,
                    new Progeny.Lineage(word, null),
                    empty.with(word).logRatio(),
                    Progeny.fingerprint(word, information)));
        }
        return beam.best();
    }

    private List<Progeny> nextCycle(List<Progeny> saved, Pool pool, int limit) {
        double work = (double) saved.size() * pool.size() * Gains.lookUps(information.width());
        int batches = (int) Math.min(Math.min(MOST_BATCHES, saved.size()), work / BATCH_WORK);
        if (threads.isEmpty() || batches < 2) {
            return breed(saved, pool, limit);
        }
        IntUnaryOperator first = batch -> (int) ((long) saved.size() * batch / batches);
        Beam beam = new Beam(limit);
        threads.get()
                .inParallel(
                        batches,
                        batch ->
                                breed(saved.subList(first.applyAsInt(batch), first.applyAsInt(batch + 1)), pool, limit))
                .forEach(progeny -> progeny.forEach(beam::offer));
        return beam.best();
    }

    private List<Progeny> breed(List<Progeny> parents, Pool pool, int limit) {
        Gains scanner = new Gains(information);
        Beam beam = new Beam(limit);
        for (Progeny parent : parents) {
            Counts counts = parent.counts();
            double[] gains = scanner.of(counts, pool);
            double least =
                    plan.keep().byParent() ? gains[Gains.best(gains, pool.size())] - TIE : Double.NEGATIVE_INFINITY;
            for (int index = 0; index < pool.size(); index++) {
                if (gains[index] >= least && beam.admits(parent.logRatio() + gains[index])) {
                    Word word = pool.word(index);
                    beam.offer(new Progeny(
                            counts,
                            new Progeny.Lineage(word, parent.lineage()),
                            parent.logRatio() + gains[index],
                            parent.fingerprint() + Progeny.fingerprint(word, information)));
                }
            }
        }
        return beam.best();
    }
}
