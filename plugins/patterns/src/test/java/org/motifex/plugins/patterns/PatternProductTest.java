package org.motifex.plugins.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;
import org.motifex.api.pattern.Range;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.Query;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.testing.PlainContext;

class PatternProductTest {
    private static final int LENGTH = 6;
    private static final double ROUNDING = 1e-9;

    @Property(seed = "13", tries = 40)
    void theJointChanceIsThatOfAllSequencesAndTheBoundIsNeverBelowIt(@ForAll long seed) {
        Random random = new Random(seed);
        SearchContext context = context(random, random.nextInt(3));
        List<Part> parts = new ArrayList<>(List.of(part(random, 2, Optional.empty())));
        for (int slot = 1, slots = 2 + random.nextInt(2); slot < slots; slot++) {
            int min = random.nextInt(slots == 2 ? 7 : 4) - (slots == 2 ? 3 : 2);
            parts.add(part(random, 2, range(random.nextInt(slot), min, min + random.nextInt(2))));
        }
        Composite pattern = new Composite(parts.stream().map(List::of).toList(), List.of());
        Target target = calibrate(pattern, context);
        ChunkScanner scanner = new PatternEngine().prepare(List.of(new Query(pattern, 0)), context);
        double layouts = pattern.placementsPerResidue();
        NavigableMap<Integer, Double> masses = new TreeMap<>();
        double mean = 0;
        for (int word = 0; word < 1 << 2 * LENGTH; word++) {
            byte[] codes = new byte[LENGTH];
            for (int at = 0; at < LENGTH; at++) {
                codes[at] = (byte) (word >> 2 * at & 3);
            }
            double chance = context.background().probability(codes).doubleValue();
            for (int[] hit : hits(scanner, codes)) {
                mean += chance;
                masses.merge(hit[1], hit[0] == 0 ? chance / layouts : 0, Double::sum);
            }
        }

        PartTargets targets = new PartTargets(context);
        ScoreDistribution bound = new DependenceBound(parts, targets, new Mixing(context.background()))
                .tail(Products.of(parts, targets), Cutoff.score(0))
                .distribution(Accuracy.UPPER_BOUND);
        double tail = 0;
        for (Map.Entry<Integer, Double> mass : masses.descendingMap().entrySet()) {
            tail += mass.getValue();
            assertThat(target.distribution().atLeast(mass.getKey()).doubleValue())
                    .isCloseTo(tail, within(ROUNDING));
            assertThat(bound.atLeast(mass.getKey()).doubleValue()).isGreaterThan(tail - ROUNDING);
        }
        assertThat(target.probability().doubleValue()).isCloseTo(tail, within(ROUNDING));
        assertThat(new PatternHits(target, context).in(LENGTH).doubleValue()).isCloseTo(mean, within(ROUNDING));
    }

    @Property(seed = "17", tries = 15)
    void shortRecordsHoldTheHitsExpectedOfAPatternWithAForbiddenPart(@ForAll long seed) {
        Random random = new Random(seed);
        SearchContext context = context(random, 2 * random.nextInt(2));
        Composite pattern = new Composite(
                List.of(List.of(part(random, 3, Optional.empty())), List.of(part(random, 3, range(0, 1, 4)))),
                List.of(new Part("stop", word(random), range(random.nextInt(2), -2, 30))));

        assertAgreesWithSimulation(pattern, context, random, 60);
    }

    @Property(seed = "19", tries = 2)
    void aWideMatrixThatOverlapsItselfIsBoundedAndSampled(@ForAll long seed) {
        Random random = new Random(seed);
        SearchContext context = context(random, 0);
        Columns columns = Columns.ofDefinite(Alphabet.DNA, 9, (position, code) -> random.nextInt(2000));
        Motif motif = new Motif("m", "m", columns, Cutoff.pValue(0.05));
        Composite pattern = new Composite(
                List.of(
                        List.of(new Part("a", motif, Optional.empty())),
                        List.of(new Part("b", motif, range(0, 0, random.nextInt(20))))),
                List.of());

        assertAgreesWithSimulation(pattern, context, random, 1000);
    }

    private static void assertAgreesWithSimulation(
            Composite pattern, SearchContext context, Random random, int length) {
        Target target = calibrate(pattern, context);
        ChunkScanner scanner = new PatternEngine().prepare(List.of(new Query(pattern, 0)), context);
        int records = 120_000 / length;
        List<Integer> scores = new ArrayList<>();
        byte[] codes = new byte[length];
        for (int record = 0; record < records; record++) {
            context.background().sample(random, codes);
            hits(scanner, codes).forEach(hit -> scores.add(hit[1]));
        }

        ExpectedHits hits = new PatternProduct().expectedHits(target, context).orElseThrow();
        double expected = hits.in(length).doubleValue() * records;
        // Hits come in clumps, so their count varies more than a Poisson one.
        assertThat((double) scores.size()).isCloseTo(expected, within(3 + 6 * Math.sqrt(expected)));
        assertThat(target.distribution().accuracy()).isEqualTo(Accuracy.UPPER_BOUND);
        scores.sort(Comparator.reverseOrder());
        for (int rank = 1; rank <= scores.size(); rank++) {
            double most = target.distribution().atLeast(scores.get(rank - 1)).doubleValue()
                    * (double) (records * pattern.placements(length));
            assertThat((double) rank).isLessThan(3 + most + 6 * Math.sqrt(most));
        }
    }

    private static SearchContext context(Random random, int order) {
        double[] words = random.doubles(4L << 2 * order, 0.3, 1).toArray();
        return PlainContext.of(
                Background.markov(Alphabet.DNA, order, words), 1000, new PatternEngine(), new PatternProduct());
    }

    private static Target calibrate(Composite pattern, SearchContext context) {
        return context.calibrate(new Motif("m", "m", pattern, Cutoff.score(0)), Cutoff.NONE);
    }

    private static Optional<Range> range(int from, int min, int max) {
        return Optional.of(new Range(from, Range.Measure.OFFSET, min, max));
    }

    private static Part part(Random random, int width, Optional<Range> range) {
        int[] best = random.ints(width, 0, 4).toArray();
        Columns columns = Columns.ofDefinite(
                Alphabet.DNA, width, (position, code) -> (code == best[position] ? 2 : random.nextInt(3)) * Score.ONE);
        return new Part("p", new Motif("p", "p", columns, Cutoff.score((2 * width - 1) * Score.ONE)), range);
    }

    private static Motif word(Random random) {
        int[] codes = random.ints(3, 0, 4).toArray();
        Columns columns = Columns.ofDefinite(
                Alphabet.DNA, codes.length, (position, code) -> code == codes[position] ? 0 : Columns.FORBIDDEN);
        return new Motif("w", "w", columns, Cutoff.score(0));
    }

    /** The start and the score of each hit. */
    private static List<int[]> hits(ChunkScanner scanner, byte[] codes) {
        List<int[]> hits = new ArrayList<>();
        scanner.scan(
                Chunk.of(Alphabet.DNA, codes, 0, codes.length),
                (query, start, end, score) -> hits.add(new int[] {start, score}));
        return hits;
    }
}
