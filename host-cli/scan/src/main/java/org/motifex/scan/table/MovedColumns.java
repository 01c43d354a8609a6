package org.motifex.scan.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.count.Totals;
import org.motifex.toolkit.HitExtras;

/**
 * Moves columns that the hits bring with them behind those of later stages: the significance that shards hold, and the
 * columns of motif classes.
 *
 * @param at the index of the first among the hits' extras
 */
record MovedColumns(int at, int count) implements OrderedStage {
    @Override
    public List<ExtraColumn> columns() {
        return List.of();
    }

    @Override
    public List<ExtraColumn> columnsAfter(List<ExtraColumn> before) {
        return moved(before);
    }

    @Override
    public Runnable prepare(List<Hit> hits, Consumer<Hit> next) {
        return () -> hits.forEach(hit -> next.accept(HitExtras.with(hit, hit.parts(), moved(hit.extras()))));
    }

    @Override
    public void finish(Totals totals, Consumer<Hit> next) {}

    private <T> List<T> moved(List<T> cells) {
        List<T> moved = new ArrayList<>(cells);
        Collections.rotate(moved.subList(at, moved.size()), -count);
        return moved;
    }
}
