package org.motifex.scan.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceSource;

/** Stages in a row: what one passes on, the next takes. */
public record Stages(List<Stage> inOrder) implements AutoCloseable {
    /** Whether there is no stage. */
    public boolean isEmpty() {
        return inOrder.isEmpty();
    }

    /** The extra columns that hits have after the last stage, given those that they have before the first. */
    public List<ExtraColumn> columnsAfter(List<ExtraColumn> before) {
        List<ExtraColumn> columns = before;
        for (Stage stage : inOrder) {
            columns = stage.columnsAfter(columns);
        }
        return List.copyOf(columns);
    }

    /**
     * Scans the sequences and passes the hits through every stage, on the calling thread.
     *
     * @param found sees each batch of hits before the first stage does
     * @param outlet takes what the last stage passes on
     */
    public Totals scan(
            BiFunction<SequenceSource, Consumer<List<Hit>>, Totals> search,
            SequenceSource sequences,
            Consumer<List<Hit>> found,
            Consumer<Hit> outlet) {
        Deque<Consumer<Hit>> inlets = new ArrayDeque<>(List.of(outlet));
        for (int index = inOrder.size() - 1; index >= 0; index--) {
            Stage stage = inOrder.get(index);
            Consumer<Hit> next = inlets.element();
            inlets.push(hit -> stage.accept(hit, next));
        }
        Consumer<Hit> first = inlets.pop();
        SequenceSource watched = sequences;
        for (Stage stage : inOrder) {
            watched = stage.watch(watched);
        }
        Totals totals = search.apply(watched, found.andThen(hits -> hits.forEach(first)));
        for (Stage stage : inOrder) {
            stage.finish(totals, inlets.pop());
        }
        return totals;
    }

    @Override
    public void close() {
        inOrder.forEach(Stage::close);
    }
}
