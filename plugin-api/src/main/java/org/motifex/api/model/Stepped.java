package org.motifex.api.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.sequence.Alphabet;

/**
 * Another model, tried only at every {@code step}-th start of its range: Staden's class 7. In a pattern the range is
 * the part's own. Otherwise it is the whole strand, and since the reverse strand starts where the record ends, the
 * record is needed whole.
 */
public record Stepped(Model inner, int step) implements Model {

    /** Rejects a step below 1. */
    public Stepped {
        if (step < 1) {
            throw new IllegalArgumentException("a step is 1 or more, not " + step);
        }
    }

    @Override
    public Alphabet alphabet() {
        return inner.alphabet();
    }

    @Override
    public int minLength() {
        return inner.minLength();
    }

    @Override
    public int reach() {
        return UNBOUNDED;
    }

    @Override
    public long placements(long length) {
        return (inner.placements(length) + step - 1) / step;
    }

    /** Steps count from the start of the strand. */
    @Override
    public boolean isAnchored() {
        return true;
    }

    @Override
    public boolean hasParts() {
        return inner.hasParts();
    }

    @Override
    public Footprint footprint(Footprint.Search search) {
        return inner.footprint(search).every(step);
    }

    @Override
    public Stepped under(Ambiguity policy, Consumer<Model> unchanged) {
        return new Stepped(inner.under(policy, unchanged), step);
    }

    @Override
    public <T extends Attachment> Optional<T> attachment(Class<T> type) {
        return inner.attachment(type);
    }

    @Override
    public Optional<double[][]> frequencies() {
        return inner.frequencies();
    }
}
