package org.motifex.api.pattern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.motifex.api.model.Footprint;

/**
 * The footprint of a pattern: for each choice of alternatives, a tree of its parts' footprints and the gaps between.
 */
final class PatternFootprint {
    private final Composite pattern;
    private final Footprint.Search whole;
    private final Map<Part, Footprint.Search> searches = new HashMap<>();

    PatternFootprint(Composite pattern, Footprint.Search whole) {
        this.pattern = pattern;
        this.whole = whole;
    }

    /** Alternatives weigh by their chances, which are taken relative to the likeliest so that none underflows. */
    Footprint footprint() {
        double likeliest =
                pattern.choices().stream().mapToDouble(this::logChance).max().orElseThrow();
        return Footprint.anyOf(pattern.choices().stream()
                .map(choice -> from(0, choice).times(Math.exp(logChance(choice) - likeliest)))
                .toList());
    }

    private double logChance(List<Part> choice) {
        return choice.stream()
                .mapToDouble(part -> search(part).probability().log())
                .sum();
    }

    /** The part in a slot, with all that is measured from it. */
    private Footprint from(int slot, List<Part> choice) {
        return branches(slot, Range.Measure.OFFSET, choice)
                .then(of(choice.get(slot)))
                .then(branches(slot, Range.Measure.SPACER, choice));
    }

    private Footprint branches(int slot, Range.Measure measure, List<Part> choice) {
        Footprint all = Footprint.EMPTY;
        for (int later = slot + 1; later < choice.size(); later++) {
            if (isMeasured(choice.get(later), slot, measure)) {
                all = all.then(gap(choice.get(later)).then(from(later, choice)).ahead());
            }
        }
        for (Part part : pattern.forbidden()) {
            if (isMeasured(part, slot, measure)) {
                all = all.then(gap(part)
                        .then(of(part))
                        .absent(search(part).probability().doubleValue()));
            }
        }
        return all;
    }

    private static boolean isMeasured(Part part, int slot, Range.Measure measure) {
        return part.range()
                .filter(range -> range.from() == slot && range.measure() == measure)
                .isPresent();
    }

    private static Footprint gap(Part part) {
        Range range = part.range().orElseThrow();
        return Footprint.gap(range.min(), range.max(), part.step());
    }

    private Footprint of(Part part) {
        return part.model().footprint(search(part));
    }

    private Footprint.Search search(Part part) {
        return searches.computeIfAbsent(
                part,
                absent -> whole.part(
                        part.model(),
                        part.motif().cutoff().minScore(),
                        part.motif().cutoff().maxPValue()));
    }
}
