package org.motifex.host.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.scan.HitSource;
import org.motifex.host.internal.sequence.Census;
import org.motifex.host.internal.sequence.SequenceSource;

/** Stages in a row: what one passes on, the next takes. */
record Stages(List<Stage> inOrder) implements AutoCloseable {
    boolean isEmpty() {
        return inOrder.isEmpty();
    }

    /** The extra columns that hits have after the last stage, given those that they have before the first. */
    List<ExtraColumn> columnsAfter(List<ExtraColumn> before) {
        List<ExtraColumn> columns = new ArrayList<>(before);
        for (Stage stage : inOrder) {
            if (stage.replacesHits()) {
                columns.clear();
            }
            columns.addAll(stage.columns());
        }
        return List.copyOf(columns);
    }

    /**
     * Scans the sequences and passes the hits through every stage, on the calling thread.
     *
     * @param found sees each batch of hits before the first stage does
     * @param outlet takes what the last stage passes on
     */
    Census scan(HitSource source, SequenceSource sequences, Consumer<List<Hit>> found, Consumer<Hit> outlet) {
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
        Census census = source.scan(watched, hits -> hits, found.andThen(hits -> hits.forEach(first)));
        for (Stage stage : inOrder) {
            stage.finish(census, inlets.pop());
        }
        return census;
    }

    @Override
    public void close() {
        inOrder.forEach(Stage::close);
    }
}
