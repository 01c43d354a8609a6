package org.motifex.host.internal.count;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.motifex.api.model.Model;

/** The tests that each motif makes in one record. */
public final class RecordTests {
    private final RecordSize size;
    private final Optional<Losses> losses;

    RecordTests(RecordSize size, Optional<Losses> losses) {
        this.size = size;
        this.losses = losses;
    }

    /** The record's length and topology. */
    public RecordSize size() {
        return size;
    }

    /** Whether all its letters are definite. */
    public boolean isClean() {
        return losses.isEmpty();
    }

    /** The tests of a motif on one strand, averaged over the strands searched. */
    public double onEachStrand(int motif, Model model) {
        return size.placements(model)
                * losses.map(lost -> lost.testShare(motif)).orElse(1.0);
    }

    /** Whether the record's ambiguous letters make the motif's hits likelier than their p-values say. */
    public boolean flatters(int motif) {
        return losses.filter(lost -> lost.hitShare(motif) > lost.testShare(motif) * 1.001)
                .isPresent();
    }

    Optional<Losses> losses() {
        return losses;
    }

    /** Writes these to a scratch file. */
    public void write(DataOutput output) throws IOException {
        output.writeLong(size.length());
        output.writeBoolean(size.circular());
        output.writeBoolean(losses.isPresent());
        if (losses.isPresent()) {
            losses.get().write(output);
        }
    }

    /** Reads what {@link #write} wrote. */
    public static RecordTests read(Footprints footprints, DataInput input) throws IOException {
        return new RecordTests(
                new RecordSize(input.readLong(), input.readBoolean()),
                input.readBoolean() ? Optional.of(Losses.read(footprints, input)) : Optional.empty());
    }
}
