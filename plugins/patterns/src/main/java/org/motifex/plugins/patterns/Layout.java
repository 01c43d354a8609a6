package org.motifex.plugins.patterns;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.pattern.Part;

/**
 * One placement of a pattern: where each part starts, counted from the first. A part has its shortest length.
 *
 * @param sites the parts that must match, in the order of the slots
 */
record Layout(List<Site> sites) {
    /** A part at a start. */
    record Site(Part part, int start) {
        int end() {
            return start + part.model().minLength();
        }
    }

    /** Every placement of one choice of alternatives. */
    static Stream<Layout> all(List<Part> choice) {
        List<Layout> layouts = List.of(new Layout(List.of()));
        for (Part part : choice) {
            layouts = layouts.stream()
                    .flatMap(layout -> layout.tries(part).map(layout::with))
                    .toList();
        }
        return layouts.stream();
    }

    /** The placement with each part in the middle of its range. */
    static Layout middle(List<Part> choice) {
        Layout layout = new Layout(List.of());
        for (Part part : choice) {
            layout = layout.with(layout.site(part, part.starts() / 2));
        }
        return layout;
    }

    private Layout with(Site site) {
        return new Layout(Stream.concat(sites.stream(), Stream.of(site)).toList());
    }

    /** Every start in a further part's range. */
    Stream<Site> tries(Part part) {
        return IntStream.range(0, part.starts()).mapToObj(index -> site(part, index));
    }

    /** A further part at one of the starts in its range. */
    Site site(Part part, int index) {
        int first = part.range()
                .map(range -> {
                    Site earlier = sites.get(range.from());
                    return (int) range.origin(earlier.start(), earlier.end()) + range.min();
                })
                .orElse(0);
        return new Site(part, first + index * part.step());
    }

    int start() {
        return sites.stream().mapToInt(Site::start).min().orElseThrow();
    }

    int end() {
        return sites.stream().mapToInt(Site::end).max().orElseThrow();
    }
}
