package org.motifex.api.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.sequence.Alphabet;

/**
 * What a motif matches and how a match is scored, on one strand. A motif class produces a model, and each engine and
 * significance method states which models it takes. Models are immutable.
 */
public interface Model {

    /** The {@link #reach} of a model that needs a whole record at once, which the host then holds in memory. */
    int UNBOUNDED = Integer.MAX_VALUE;

    /** The alphabet of the sequences that this model scores. */
    Alphabet alphabet();

    /** The number of residues in the shortest match. */
    int minLength();

    /**
     * How far from a match's start, in either direction, a residue can bear on that match: at least the length of the
     * longest match, and one more than that if the model has anchors. May be {@link #UNBOUNDED}.
     */
    int reach();

    /** The number of places at which a match is tried on one strand of so many residues. */
    default long placements(long length) {
        return Math.max(0, length - minLength() + 1);
    }

    /**
     * The {@link #placements} that each further residue adds to a very long strand: 1 for most models, more for one
     * with several placements at a start, and 0 for one that is tied to an end.
     */
    default double placementsPerResidue() {
        long length = 1L << 30;
        return (placements(2 * length) - placements(length)) / (double) length;
    }

    /**
     * A model that matches the forward strand wherever this one matches the reverse strand, with the same score. If
     * there is one, both strands are searched in one pass; otherwise the host searches a reverse-complemented copy.
     */
    default Optional<Model> mirror() {
        return Optional.empty();
    }

    /**
     * Whether a match can depend on where the strand begins or ends, and not on residues alone. Such a model is not
     * searched across the origin of a circle.
     */
    default boolean isAnchored() {
        return false;
    }

    /**
     * Whether engines report each match's p-value, and its score is only {@code Target.score} of that. Otherwise a
     * p-value is the chance of the score or more.
     */
    default boolean isScoredByPValue() {
        return false;
    }

    /** Whether engines report named parts with each match, for which the output then gets a column. */
    default boolean hasParts() {
        return false;
    }

    /** Whether every match on one strand is known to be one on the other too, so that the two are one chance event. */
    default boolean isPalindrome() {
        return false;
    }

    /**
     * The residues that a hit needs to be definite letters, from which its tests in masked sequence are counted. By
     * default every placement is a test, and the expected count is estimated from the windows with no ambiguous letter.
     */
    default Footprint footprint(Footprint.Search search) {
        int width = Math.max(1, minLength());
        return Footprint.gap(width, width, 1).weighedAs(Footprint.solid(width));
    }

    /**
     * The model that treats ambiguous letters by a policy. By default it keeps its own rule.
     *
     * @param unchanged is told of each model, this or a part of it, that keeps its own rule
     */
    default Model under(Ambiguity policy, Consumer<Model> unchanged) {
        unchanged.accept(this);
        return this;
    }

    /**
     * The attachment of a type that this model carries. By default that is the model itself, if it has the type.
     */
    default <T extends Attachment> Optional<T> attachment(Class<T> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
    }

    /**
     * The letters of its matches, for a logo: a weight of 0 or more for each position and definite letter, in code
     * order. Each position is scaled to a sum of 1. {@link Columns} needs none, since its weights imply them.
     */
    default Optional<double[][]> frequencies() {
        return Optional.empty();
    }
}
