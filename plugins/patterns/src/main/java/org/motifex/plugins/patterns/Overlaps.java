package org.motifex.plugins.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.model.Stepped;
import org.motifex.api.pattern.Part;
import org.motifex.api.pattern.Range;

/** How near the parts of one choice can come. If they share a residue, their probabilities do not simply multiply. */
record Overlaps(List<Part> choice) {
    /**
     * The least and greatest distance from one part's start to another's.
     *
     * @param starts no one distance occurs in more than one in so many placements
     */
    private record Distance(long min, long max, int starts) {}

    /** The model that a part matches with, whatever its steps. */
    static Model unstepped(Part part) {
        return part.model() instanceof Stepped stepped ? stepped.inner() : part.model();
    }

    /** The most residues from a part's start on that decide whether it matches. */
    static int longest(Part part) {
        Model model = unstepped(part);
        return model instanceof Language language ? language.expression().maxLength() : model.reach();
    }

    /** True only if no two parts can ever overlap. */
    boolean areImpossible() {
        return leastGap() >= 0;
    }

    /** The fewest residues between any two parts; below 0 if they can overlap. */
    long leastGap() {
        return pairs().mapToLong(pair -> gap(pair[0], pair[1])).min().orElse(Long.MAX_VALUE);
    }

    /** No more residues are shared, counting each pair of parts. */
    long sharedResidues() {
        return pairs().mapToLong(pair -> Math.min(
                        Math.max(0, -gap(pair[0], pair[1])),
                        Math.min(longest(choice.get(pair[0])), longest(choice.get(pair[1])))))
                .sum();
    }

    /** No greater share of the placements has an overlap. */
    double share() {
        return Math.min(
                1,
                pairs().filter(pair -> gap(pair[0], pair[1]) < 0)
                        .mapToDouble(pair -> share(pair[0], pair[1]))
                        .sum());
    }

    private double share(int one, int other) {
        Distance distance = between(one, other);
        long first = Math.max(distance.min(), 1L - longest(choice.get(other)));
        long last = Math.min(distance.max(), longest(choice.get(one)) - 1L);
        // Where lengths vary, a placement that overlaps with any of them counts.
        long slack = choice.stream().mapToLong(Overlaps::slack).sum();
        return (last - first + 1.0 + slack) / distance.starts();
    }

    /** By how much a part's length can vary. */
    static long slack(Part part) {
        return Math.max(0, longest(part) - part.model().minLength());
    }

    /** The slots in groups, such that parts of different groups never overlap. */
    List<List<Integer>> groups() {
        int[] group = IntStream.range(0, choice.size()).toArray();
        pairs().filter(pair -> gap(pair[0], pair[1]) < 0).forEach(pair -> {
            int kept = group[pair[0]];
            int joined = group[pair[1]];
            Arrays.setAll(group, slot -> group[slot] == joined ? kept : group[slot]);
        });
        return List.copyOf(IntStream.range(0, group.length)
                .boxed()
                .collect(Collectors.groupingBy(slot -> group[slot]))
                .values());
    }

    private Stream<int[]> pairs() {
        return IntStream.range(0, choice.size())
                .boxed()
                .flatMap(later -> IntStream.range(0, later).mapToObj(earlier -> new int[] {earlier, later}));
    }

    private long gap(int one, int other) {
        Distance distance = between(one, other);
        return Math.max(distance.min() - longest(choice.get(one)), -distance.max() - longest(choice.get(other)));
    }

    private Distance between(int one, int other) {
        if (one == other) {
            return new Distance(0, 0, 1);
        }
        if (one > other) {
            Distance back = between(other, one);
            return new Distance(-back.max(), -back.min(), back.starts());
        }
        Range range = choice.get(other).range().orElseThrow();
        Part earlier = choice.get(range.from());
        Distance rest = between(one, range.from());
        return new Distance(
                rest.min() + range.origin(0, earlier.model().minLength()) + range.min(),
                rest.max() + range.origin(0, longest(earlier)) + range.max(),
                Math.max(rest.starts(), choice.get(other).starts()));
    }
}
