package org.motifex.host.internal.count;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.Target;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;

/** Adds up the tests of records, in memory that grows only with the number of different lengths. */
public final class TestTally implements Consumer<RecordTests> {
    private final Footprints footprints;
    private final int strands;
    private final Group clean = new Group(Optional.empty());
    private final Map<Boolean, Group> masked = new TreeMap<>();

    /** Records that were counted with one table of footprints, or with none. */
    private record Group(Optional<Losses> losses, Map<RecordSize, Long> sizes) {
        Group(Optional<Losses> losses) {
            this(losses, new TreeMap<>());
        }

        double placements(Model model) {
            double placements = 0;
            for (Map.Entry<RecordSize, Long> size : sizes.entrySet()) {
                placements += size.getKey().placements(model) * size.getValue();
            }
            return placements;
        }

        /** Whether some circle is too short for some of the model's placements, but not for all. */
        boolean cutsShort(Model model) {
            return sizes.keySet().stream()
                    .anyMatch(size ->
                            size.isRoundFor(model) && size.length() < model.reach() && size.placements(model) > 0);
        }

        Probability expected(Model model, ExpectedHits hits) {
            Probability sum = Probability.ZERO;
            for (Map.Entry<RecordSize, Long> size : sizes.entrySet()) {
                sum = sum.plus(size.getKey().expected(model, hits).times((double) size.getValue()));
            }
            return sum;
        }
    }

    /** An empty tally for a search of so many strands. */
    public TestTally(Footprints footprints, int strands) {
        this.footprints = footprints;
        this.strands = strands;
    }

    @Override
    public void accept(RecordTests record) {
        Group group = clean;
        if (record.losses().isPresent()) {
            Losses lost = record.losses().get();
            group = masked.computeIfAbsent(
                    lost.wildcardsOnly(), only -> new Group(Optional.of(new Losses(footprints, only))));
            group.losses().orElseThrow().add(lost);
        }
        group.sizes().merge(record.size(), 1L, Long::sum);
    }

    /** The totals, once every record is in. Expected counts are worked out when first asked for. */
    public Totals totals(SequenceCounts counts) {
        return new Totals() {
            private @Nullable List<Marked<Probability>> expected;

            @Override
            public SequenceCounts counts() {
                return counts;
            }

            @Override
            public long tests(int motif) {
                return TestTally.this.tests(motif);
            }

            @Override
            public Map<Long, Long> plainLengths() {
                Map<Long, Long> lengths = new TreeMap<>();
                if (masked.isEmpty() && counts.circles() == 0) {
                    clean.sizes().forEach((size, count) -> lengths.put(size.length(), count));
                }
                return lengths;
            }

            @Override
            public synchronized List<Marked<Probability>> expectedByMotif() {
                if (expected == null) {
                    expected =
                            footprints.context().inParallel(footprints.targets().size(), TestTally.this::expected);
                }
                return expected;
            }
        };
    }

    private List<Group> groups() {
        return Stream.concat(Stream.of(clean), masked.values().stream()).toList();
    }

    private long tests(int motif) {
        Model model = footprints.targets().get(motif).motif().model();
        return Math.round(strands
                * groups().stream()
                        .mapToDouble(group -> group.placements(model)
                                * group.losses()
                                        .map(lost -> lost.testShare(motif))
                                        .orElse(1.0))
                        .sum());
    }

    private Marked<Probability> expected(int motif) {
        Target target = footprints.targets().get(motif);
        Model model = target.motif().model();
        Optional<ExpectedHits> special = footprints.context().expectedHits(target);
        Exactness exactness = Exactness.of(
                special.map(ExpectedHits::accuracy).orElse(target.distribution().accuracy()));
        Probability expected = Probability.ZERO;
        for (Group group : groups()) {
            Probability ifClean = special.map(hits -> group.expected(model, hits))
                    .orElseGet(() -> target.probability().times(group.placements(model)));
            expected = expected.plus(ifClean.times(
                    group.losses().map(lost -> lost.hitShare(motif)).orElse(1.0)));
            // Where hits depend on their neighbours, an ambiguous letter or an origin changes more than their number.
            boolean exact = special.isPresent()
                    ? group.losses().isEmpty()
                            && group.sizes().keySet().stream().noneMatch(size -> size.isRoundFor(model))
                    : group.losses()
                            .map(lost -> lost.isExact(motif) && !group.cutsShort(model))
                            .orElse(true);
            exactness = exact ? exactness : Exactness.ESTIMATE;
        }
        return new Marked<>(expected.times(strands), exactness);
    }
}
