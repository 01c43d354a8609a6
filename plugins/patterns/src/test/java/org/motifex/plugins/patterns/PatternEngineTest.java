package org.motifex.plugins.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.motifex.api.Probability;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;
import org.motifex.api.pattern.Range;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

class PatternEngineTest {
    private static final SearchContext CONTEXT = RandomPatterns.CONTEXT;

    private record Found(int start, int end, int score, MatchParts parts) {}

    private record Site(MatchParts.Span span, Probability pValue) {}

    @Property(seed = "1989", tries = 400)
    void findsWhatEnumerationFindsWhereverChunksAreCut(@ForAll long seed) {
        Random random = new Random(seed);
        Composite pattern = new RandomPatterns(random).any();
        byte[] codes = new byte[random.nextInt(random.nextInt(8) == 0 ? 700 : 90)];
        CONTEXT.background().sample(random, codes);
        int minScore = random.nextBoolean() ? 0 : random.nextInt(4000);

        ChunkScanner scanner = new PatternEngine().prepare(List.of(new Query(pattern, minScore)), CONTEXT);
        List<Found> found = new ArrayList<>();
        for (int from = 0; from < codes.length; ) {
            int to = Math.min(codes.length, from + 1 + random.nextInt(60));
            int end = (int) Math.min(codes.length, (long) to + pattern.reach());
            Chunk chunk = Chunk.of(Alphabet.DNA, codes, Math.max(0, from - pattern.reach()), end);
            scanner.scan(chunk.starting(from, to), into(found));
            from = to;
        }

        List<Found> expected = enumerate(pattern, codes).stream()
                .filter(hit -> hit.score() >= minScore)
                .toList();
        assertThat(found).hasSameSizeAs(expected);
        assertThat(new HashSet<>(found)).isEqualTo(new HashSet<>(expected));
    }

    @Property(seed = "11", tries = 60)
    void anExactExpectationIsTheMeanOverAllSequences(@ForAll long seed) {
        Random random = new Random(seed);
        Range range = random.nextBoolean()
                ? new Range(0, Range.Measure.SPACER, 0, random.nextInt(4))
                : new Range(0, Range.Measure.OFFSET, -3, -2);
        Composite pattern = new Composite(
                List.of(
                        List.of(letters("a", random, Optional.empty())),
                        List.of(letters("b", random, Optional.of(range)))),
                List.of());
        double threshold = Math.pow(10, -2 * random.nextDouble());
        Target target = CONTEXT.calibrate(new Motif("m", "m", pattern, Cutoff.score(0)), Cutoff.pValue(threshold));
        ChunkScanner scanner = new PatternEngine().prepare(List.of(new Query(pattern, 0)), CONTEXT);

        double mean = 0;
        for (int word = 0; word < 1 << 10; word++) {
            byte[] codes = new byte[5];
            double chance = 1;
            for (int at = 0; at < codes.length; at++) {
                codes[at] = (byte) (word >> 2 * at & 3);
                chance *= CONTEXT.background().frequency(codes[at]);
            }
            List<Found> found = new ArrayList<>();
            scanner.scan(Chunk.of(Alphabet.DNA, codes, 0, codes.length), into(found));
            mean += chance
                    * (double) found.stream()
                            .filter(hit ->
                                    hit.parts().probability().orElseThrow().isAtMost(threshold))
                            .count();
        }

        assertThat(target.distribution().accuracy()).isEqualTo(Accuracy.EXACT);
        assertThat(target.probability().doubleValue() * (double) pattern.placements(5))
                .isCloseTo(mean, within(1e-12));
    }

    private static Part letters(String name, Random random, Optional<Range> range) {
        Columns columns = Columns.ofDefinite(Alphabet.DNA, 2, (position, code) -> random.nextInt(3) * Score.ONE + 1);
        return new Part(name, new Motif(name, name, columns, Cutoff.score(0)), range);
    }

    private static MatchSink into(List<Found> found) {
        return new MatchSink() {
            @Override
            public void accept(int query, int start, int end, int score) {
                throw new AssertionError("a pattern's match came without its parts");
            }

            @Override
            public void accept(int query, int start, int end, int score, MatchParts parts) {
                found.add(new Found(start, end, score, parts));
            }
        };
    }

    /** Tries every match of every alternative in every slot, in the order of the definition. */
    private static List<Found> enumerate(Composite pattern, byte[] codes) {
        List<List<Site>> partial = List.of(List.of());
        for (List<Part> slot : pattern.required()) {
            List<List<Site>> longer = new ArrayList<>();
            for (Part part : slot) {
                for (Site site : sites(part, codes)) {
                    partial.stream()
                            .filter(earlier -> fits(part, site, earlier))
                            .forEach(earlier -> longer.add(Stream.concat(earlier.stream(), Stream.of(site))
                                    .toList()));
                }
            }
            partial = longer;
        }
        for (Part part : pattern.forbidden()) {
            List<Site> sites = sites(part, codes);
            partial = partial.stream()
                    .filter(hit -> sites.stream().noneMatch(site -> fits(part, site, hit)))
                    .toList();
        }
        return partial.stream().map(PatternEngineTest::hit).toList();
    }

    private static boolean fits(Part part, Site site, List<Site> earlier) {
        return part.range()
                .map(range -> {
                    MatchParts.Span from = earlier.get(range.from()).span();
                    int distance =
                            site.span().start() - (range.measure() == Range.Measure.SPACER ? from.end() : from.start());
                    return IntStream.iterate(range.min(), tried -> tried <= range.max(), tried -> tried + part.step())
                            .anyMatch(tried -> tried == distance);
                })
                .orElse(true);
    }

    private static List<Site> sites(Part part, byte[] codes) {
        Target target =
                CONTEXT.calibrate(new Motif("", "", part.model(), part.motif().cutoff()), Cutoff.NONE);
        List<Site> sites = new ArrayList<>();
        CONTEXT.scanner(List.of(new Query(part.model(), target.minScore().orElseThrow())), codes.length)
                .scan(
                        Chunk.of(Alphabet.DNA, codes, 0, codes.length),
                        (query, start, end, score) -> sites.add(
                                new Site(new MatchParts.Span(part.name(), start, end), target.pValue(score))));
        return sites;
    }

    private static Found hit(List<Site> sites) {
        List<MatchParts.Span> spans = sites.stream().map(Site::span).toList();
        Probability product = sites.stream().map(Site::pValue).reduce(Probability.ONE, Probability::times);
        return new Found(
                spans.stream().mapToInt(MatchParts.Span::start).min().orElseThrow(),
                spans.stream().mapToInt(MatchParts.Span::end).max().orElseThrow(),
                Target.score(product),
                new MatchParts(spans, Optional.of(product)));
    }
}
