package org.motifex.plugins.patterns;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Chunk;

/**
 * The hits to expect of a pattern whose distribution is only a bound. They come from the true chance of each placement
 * if that can be had. Otherwise they come from equations 9 to 11, unless a scan of random sequence contradicts those.
 * Nothing is worked out until it is asked for.
 */
final class PatternHits implements ExpectedHits {
    private static final int BLOCK = 1 << 16;
    private static final int BLOCKS = 64;
    private static final int ENOUGH_HITS = 40_000;

    /** A sample is not drawn if it could hold only a few hits, or more than this in a block. */
    private static final double MOST_IN_BLOCK = 2e6;

    private static final int FEWEST_HITS = 4;

    /** The standard deviations by which a sample must differ from the equations to replace them. */
    private static final double CONTRADICTION = 3;

    private final Target target;
    private final Composite composite;
    private final SearchContext context;
    private final PartTargets targets;
    private @Nullable ExpectedHits settled;

    PatternHits(Target target, SearchContext context) {
        this.target = target;
        this.composite = (Composite) target.motif().model();
        this.context = context;
        this.targets = new PartTargets(context);
    }

    @Override
    public Probability in(long length) {
        return settled().in(length);
    }

    @Override
    public Accuracy accuracy() {
        return settled().accuracy();
    }

    private synchronized ExpectedHits settled() {
        if (settled == null) {
            settled = settle();
        }
        return settled;
    }

    private ExpectedHits settle() {
        PatternChances chances = new PatternChances(composite, target.cutoff(), targets, context.background());
        RecordEnds ends = RecordEnds.of(composite, this::logAbsence);
        Optional<List<JointScores.Placed>> joint = chances.joint(composite.forbidden(), Model.UNBOUNDED);
        if (joint.isEmpty()) {
            Probability chance = estimate(chances, ends);
            return ExpectedHits.of(
                    length -> ends.raise(chance, length)
                            .min(target.probability())
                            .times((double) composite.placements(length)),
                    Accuracy.ESTIMATE);
        }
        NavigableMap<Long, Probability> bySpan = new TreeMap<>();
        for (JointScores.Placed placed : joint.get()) {
            Layout layout = placed.layout();
            Probability chance = Tail.of(placed.terms(), target.cutoff()).passing(target.cutoff());
            bySpan.merge(
                    (long) layout.end() - layout.start(),
                    chance.times(layout.sites().get(0).part().placements()),
                    Probability::plus);
        }
        LongFunction<Probability> inside = length -> bySpan.headMap(length, true).entrySet().stream()
                .map(span -> span.getValue().times((double) (length - span.getKey() + 1)))
                .reduce(Probability.ZERO, Probability::plus);
        if (composite.forbidden().isEmpty()) {
            return ExpectedHits.of(inside, composite.isAnchored() ? Accuracy.ESTIMATE : Accuracy.EXACT);
        }
        Probability far = chances.mean(joint.get()).passing(target.cutoff());
        RecordEnds fitted = chances.joint(composite.forbidden(), 0)
                .map(bare -> ends.fitted(far, chances.mean(bare).passing(target.cutoff())))
                .orElse(ends);
        return ExpectedHits.of(
                length -> fitted.raise(inside.apply(length), length)
                        .min(target.probability().times((double) composite.placements(length))),
                Accuracy.ESTIMATE);
    }

    /** The chance at one placement far from a record's ends. */
    private Probability estimate(PatternChances chances, RecordEnds ends) {
        Probability present = chances.joint(List.of(), 0).isPresent()
                ? target.probability()
                : composite.choices().stream()
                        .map(choice -> independent(choice).times(chances.share(choice)))
                        .reduce(Probability.ZERO, Probability::plus);
        Probability equations = present.times(Probability.exp(composite.forbidden().stream()
                .mapToDouble(part -> part.starts() * logAbsence(part))
                .sum()));
        double most = target.probability().doubleValue() * (double) composite.placements(BLOCK);
        boolean settledAlready =
                composite.forbidden().isEmpty() && target.probability().doubleValue() <= 1.01 * equations.doubleValue();
        return settledAlready || composite.isAnchored() || most * BLOCKS < FEWEST_HITS || most > MOST_IN_BLOCK
                ? equations
                : checked(equations, ends.raise(Probability.ONE, BLOCK).doubleValue());
    }

    private Probability independent(List<Part> choice) {
        Probability chance =
                Tail.of(Products.of(choice, targets).terms(), target.cutoff()).passing(target.cutoff());
        return choice.stream().map(this::reported).reduce(chance, Probability::times);
    }

    /** The share of a part's matches that are reported, which is below 1 if nested ones are dropped. */
    private Probability reported(Part part) {
        Target own = targets.chances(part);
        long length = 1L << 30;
        double matches =
                own.probability().log() + Math.log((double) part.model().placements(length));
        return context.expectedHits(own)
                .map(hits -> Probability.exp(hits.in(length).log() - matches))
                .orElse(Probability.ONE);
    }

    /** The logarithm of equation 11, (1 - P)^R, for one start. */
    private double logAbsence(Part part) {
        double chance =
                targets.chances(part).probability().times(reported(part)).doubleValue();
        return part.model().placementsPerResidue() * Math.log1p(-Math.min(chance, Math.nextDown(1.0)));
    }

    private Probability checked(Probability equations, double endFactor) {
        ChunkScanner scanner =
                context.scanner(List.of(new Query(composite, target.minScore().orElseThrow())), (long) BLOCK * BLOCKS);
        Counter counter = new Counter(target.cutoff());
        SplittableRandom random = new SplittableRandom(1989);
        byte[] codes = new byte[BLOCK];
        int blocks = 0;
        double squares = 0;
        for (; blocks < BLOCKS && counter.hits < ENOUGH_HITS; blocks++) {
            int before = counter.hits;
            context.background().sample(random, codes);
            scanner.scan(Chunk.of(context.alphabet(), codes, 0, BLOCK), counter);
            squares += Math.pow(counter.hits - before, 2);
        }
        double tests = (double) composite.placements(BLOCK) * endFactor * blocks;
        double expected = equations.doubleValue() * tests;
        // Hits that come in clumps vary more than a Poisson count, which the blocks show.
        double variance = Math.max(Math.max(1, expected), squares - Math.pow(counter.hits, 2) / blocks);
        return Math.abs(counter.hits - expected) > CONTRADICTION * Math.sqrt(variance)
                ? Probability.of(counter.hits / tests)
                : equations;
    }

    private static final class Counter implements MatchSink {
        private final Cutoff cutoff;
        private int hits;

        Counter(Cutoff cutoff) {
            this.cutoff = cutoff;
        }

        @Override
        public void accept(int query, int start, int end, int score) {
            hits++;
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts) {
            hits += cutoff.admits(score, parts.probability().orElseThrow()) ? 1 : 0;
        }
    }
}
