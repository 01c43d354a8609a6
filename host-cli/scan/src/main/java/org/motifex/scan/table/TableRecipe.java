package org.motifex.scan.table;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.files.Binary;
import org.motifex.toolkit.HitExtras;

/**
 * What the user wants made of the hits.
 *
 * @param format the name of the hit writer
 * @param qValues their scope, if they are wanted
 * @param regions if present, these replace the hits, and no other stage applies
 */
public record TableRecipe(
        String format, Optional<QValues.Scope> qValues, boolean best, boolean significance, Optional<Regions> regions) {

    /** The width of a sliding window, and the highest product of significances in one that passes. */
    public record Regions(long width, double threshold) {}

    /** New stages for the hits of a source, in their order. */
    public List<Stage> stages(HitSource source) {
        if (regions.isPresent()) {
            return List.of(new WindowRegions(
                    source, regions.get().width(), regions.get().threshold()));
        }
        List<Stage> stages = new ArrayList<>();
        qValues.ifPresent(scope -> stages.add(new QValues(source, scope)));
        if (best) {
            stages.add(new BestHits(source));
        }
        if (significance) {
            int stored = Collections.indexOfSubList(source.extraColumns(), HitSignificance.COLUMNS);
            stages.add(
                    stored < 0
                            ? new HitSignificance(source)
                            : new MovedColumns(stored, HitSignificance.COLUMNS.size()));
        }
        List<ExtraColumn> annotated = HitExtras.annotatedAmong(source.extraColumns());
        if (!stages.isEmpty() && !annotated.isEmpty()) {
            stages.add(new MovedColumns(source.extraColumns().indexOf(annotated.get(0)), annotated.size()));
        }
        return stages;
    }

    /** Writes the recipe. */
    public void write(DataOutput output) throws IOException {
        Binary.writeText(format, output);
        Binary.writeText(qValues.map(QValues.Scope::name).orElse(""), output);
        output.writeBoolean(best);
        output.writeBoolean(significance);
        output.writeBoolean(regions.isPresent());
        if (regions.isPresent()) {
            output.writeLong(regions.get().width());
            output.writeDouble(regions.get().threshold());
        }
    }

    /** Reads what {@link #write} wrote. */
    public static TableRecipe read(DataInput input) throws IOException {
        return new TableRecipe(
                Binary.readText(input),
                Optional.of(Binary.readText(input))
                        .filter(name -> !name.isEmpty())
                        .map(QValues.Scope::valueOf),
                input.readBoolean(),
                input.readBoolean(),
                input.readBoolean()
                        ? Optional.of(new Regions(input.readLong(), input.readDouble()))
                        : Optional.empty());
    }
}
