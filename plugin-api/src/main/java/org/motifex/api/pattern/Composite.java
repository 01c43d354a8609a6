package org.motifex.api.pattern;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.motifex.api.model.Ambiguity;
import org.motifex.api.model.Footprint;
import org.motifex.api.model.Model;
import org.motifex.api.sequence.Alphabet;

/**
 * A pattern of motifs (Staden 1989). A match fills each <em>required</em> slot with a match of one of its alternatives,
 * each starting in its range, such that no <em>forbidden</em> part has a match that starts in its range. So AND adds a
 * slot, OR adds an alternative, and NOT adds a forbidden part. Parts may overlap, and nothing matches beyond the ends
 * of a record.
 *
 * <p>Every different way to fill the slots is a match of its own, and spans its parts. Its p-value is the product of
 * theirs (equation 8), and its score is {@code Target.score} of that. A placement is one start with one choice of
 * alternatives and distances.
 */
public final class Composite implements Model {
    /** The most ways to choose one alternative for each slot. */
    private static final int MAX_CHOICES = 1024;

    /** The most placements at one start. */
    static final int MAX_ARRANGEMENTS = 1_000_000_000;

    private final List<List<Part>> required;
    private final List<Part> forbidden;
    private final List<List<Part>> choices;
    private final Arrangements arrangements;

    /**
     * Copies a description.
     *
     * @param required the alternatives of each slot. Those of the first have no range, and all others are measured
     *     from an earlier slot.
     * @param forbidden parts that must be absent, each measured from a slot
     * @throws IllegalArgumentException if that is not so, or a limit is passed
     */
    public Composite(List<List<Part>> required, List<Part> forbidden) {
        this.required = required.stream().map(List::copyOf).toList();
        this.forbidden = List.copyOf(forbidden);
        if (required.isEmpty() || required.stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException("a pattern needs a slot, and each slot a part");
        }
        List<List<Part>> chosen = List.of(List.of());
        for (int slot = 0; slot < required.size(); slot++) {
            checkRanges(required.get(slot), slot);
            chosen = extended(chosen, required.get(slot));
        }
        checkRanges(forbidden, required.size());
        this.choices = chosen;
        this.arrangements = new Arrangements(chosen);
    }

    private static void checkRanges(List<Part> parts, int earlierSlots) {
        for (Part part : parts) {
            if (!part.range()
                    .map(range -> range.from() >= 0 && range.from() < earlierSlots)
                    .orElse(earlierSlots == 0)) {
                throw new IllegalArgumentException(part.name() + " is not measured from an earlier slot");
            }
        }
    }

    private static List<List<Part>> extended(List<List<Part>> chosen, List<Part> alternatives) {
        if ((long) chosen.size() * alternatives.size() > MAX_CHOICES) {
            throw new IllegalArgumentException("its alternatives combine in more than " + MAX_CHOICES + " ways");
        }
        return chosen.stream()
                .flatMap(choice -> alternatives.stream()
                        .map(part ->
                                Stream.concat(choice.stream(), Stream.of(part)).toList()))
                .toList();
    }

    /** The alternatives of each slot. */
    public List<List<Part>> required() {
        return required;
    }

    /** The parts that must be absent. */
    public List<Part> forbidden() {
        return forbidden;
    }

    /** Every way to choose one alternative for each slot, each as a list in the order of the slots. */
    public List<List<Part>> choices() {
        return choices;
    }

    @Override
    public Alphabet alphabet() {
        return required.get(0).get(0).model().alphabet();
    }

    /** No match is shorter. Parts that lie before the first are not counted. */
    @Override
    public int minLength() {
        return arrangements.minLength();
    }

    @Override
    public int reach() {
        // No two residues that matter are further apart than all ranges and all parts, read in both directions.
        long reach = required.stream().mapToLong(Composite::extent).sum() + extent(forbidden);
        return (int) Math.min(UNBOUNDED, reach);
    }

    private static long extent(List<Part> parts) {
        return parts.stream()
                .mapToLong(part -> 2L * part.model().reach()
                        + part.range()
                                .map(range -> Math.max(-range.min(), range.max()))
                                .orElse(0))
                .max()
                .orElse(0);
    }

    /** The product of the ranges in equation 9, less the placements that would not fit into the strand. */
    @Override
    public long placements(long length) {
        return arrangements.placements(length);
    }

    @Override
    public boolean isAnchored() {
        return Stream.concat(required.stream().flatMap(List::stream), forbidden.stream())
                .anyMatch(part -> part.model().isAnchored());
    }

    @Override
    public boolean isScoredByPValue() {
        return true;
    }

    @Override
    public boolean hasParts() {
        return true;
    }

    @Override
    public Footprint footprint(Footprint.Search search) {
        return new PatternFootprint(this, search).footprint();
    }

    @Override
    public Composite under(Ambiguity policy, Consumer<Model> unchanged) {
        return new Composite(
                required.stream().map(slot -> under(slot, policy, unchanged)).toList(),
                under(forbidden, policy, unchanged));
    }

    private static List<Part> under(List<Part> parts, Ambiguity policy, Consumer<Model> unchanged) {
        return parts.stream()
                .map(part -> new Part(
                        part.name(),
                        part.motif().withModel(part.motif().model().under(policy, unchanged)),
                        part.range()))
                .toList();
    }
}
