package org.motifex.plugins.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.motifex.plugins.automaton.RandomCases.gapped;
import static org.motifex.plugins.automaton.RandomCases.word;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.Query;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.search.Significance;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.testing.PlainContext;

class ReportedHitsTest {
    private static final AutomatonMethod METHOD = new AutomatonMethod();
    private static final PlainContext UNIFORM =
            PlainContext.of(Background.uniform(Alphabet.DNA), 0, METHOD, new GapEngine());
    private static final long GENOME = 3_000_000_000L;

    @Property(seed = "1", tries = 400)
    void theCountAgreesWithEnumeration(@ForAll long seed, @ForAll boolean keepsNested) {
        Random random = new Random(seed);
        Expression expression = RandomCases.expression(random, 2 + random.nextInt(3), true);
        AllSequences all = new AllSequences(expression, RandomCases.background(random), 1 + random.nextInt(5), false);
        PlainContext context = PlainContext.of(all.background(), 0, METHOD);
        Target target = target(expression, keepsNested, context);
        double truth = all.reported(keepsNested);

        double counted = METHOD.expectedHits(target, context)
                .map(hits -> hits.in(all.length()))
                .orElse(target.probability()
                        .times((double) target.motif().model().placements(all.length())))
                .doubleValue();
        assertThat(counted).isCloseTo(truth, within(1e-11));
        assertThat(stats(target, all.length(), context).expected().doubleValue())
                .isCloseTo(truth, within(1e-11));
    }

    @Property(seed = "2", tries = 100)
    void theLineAndTheSquaresAgreeWithEveryStepTaken(@ForAll long seed) {
        Random random = new Random(seed);
        Language language = new Language(Alphabet.DNA, RandomCases.expression(random, 3, true), random.nextBoolean());
        Dfa dfa = new HitAutomaton(
                        new LanguageTranslation(language).forwards(10_000), language.keepsNested(), Alphabet.DNA)
                .build(10_000);
        HitChain chain = new HitChain(dfa, RandomCases.background(random), 100_000);
        int length = 1000 + random.nextInt(1000);
        double[] column = chain.reported();
        for (int step = 0; step < length; step++) {
            column = chain.times(column);
        }
        double truth = chain.mean(column);

        Optional<LongToDoubleFunction> line =
                TooLargeException.unless(() -> HitCurve.of(chain, 2L * language.reach(), 1e6));
        Optional<LongToDoubleFunction> squares = TooLargeException.unless(() -> new HitSquares(chain, 1e7));
        assertThat(List.of(line, squares).stream().flatMap(Optional::stream))
                .allSatisfy(means -> assertThat(means.applyAsDouble(length)).isCloseTo(truth, within(1e-8)));
    }

    @Test
    void aRunCountsOnceAtAnyLength() {
        ExpectedHits runs = expected(new Expression.Repetition(word("A"), 5, Model.UNBOUNDED));

        assertThat(runs.accuracy()).isEqualTo(Accuracy.EXACT);
        assertThat(runs.in(GENOME).doubleValue()).isCloseTo((1 + 0.75 * (GENOME - 5)) / 1024, withinPercentage(1e-7));
    }

    @Test
    void anEndlessGapLeavesOneHitHoweverRareItsWordsAre() {
        assertThat(expected(gapped("GT", 0, Model.UNBOUNDED, "AG")).in(GENOME).doubleValue())
                .isCloseTo(1, within(1e-9));

        Target rare = target(gapped("GAATTCAGGCTT", 0, Model.UNBOUNDED, "GGATCC"), false, UNIFORM);
        ExpectedHits hits = METHOD.expectedHits(rare, UNIFORM).orElseThrow();
        assertThat(hits.accuracy()).isEqualTo(Accuracy.EXACT);
        for (long length : new long[] {100, 10_000_000, GENOME}) {
            assertThat(hits.in(length).doubleValue())
                    .isCloseTo(stats(rare, length, UNIFORM).atLeastOne().doubleValue(), withinPercentage(1e-6));
        }
    }

    @Test
    void theBoundOfAnExpressionTiedToTheStartDoesNotGrowWithTheRecord() {
        Expression tied = new Expression.Concatenation(List.of(Expression.Anchor.START, gapped("A", 0, 900, "CCATGA")));

        assertThat(expected(tied).in(GENOME).doubleValue()).isBetween(0.04, 0.06);
    }

    @Test
    void oneLengthWithoutAnchorsIsDeclined() {
        assertThat(METHOD.expectedHits(target(word("GAATTC"), false, UNIFORM), UNIFORM))
                .isEmpty();
    }

    @Test
    void samplingComesCloseToTheExactCount() {
        for (int most : new int[] {8, Model.UNBOUNDED}) {
            Target target = target(gapped("A", 2, most, "C"), false, UNIFORM);
            ExpectedHits exact = METHOD.expectedHits(target, UNIFORM).orElseThrow();
            SampledHits sampled = SampledHits.of((Language) target.motif().model(), UNIFORM.background(), UNIFORM)
                    .orElseThrow();

            assertThat(exact.accuracy()).isEqualTo(Accuracy.EXACT);
            for (long length : new long[] {3, 4, 11, 500, GENOME}) {
                assertThat(sampled.applyAsDouble(length))
                        .isCloseTo(exact.in(length).doubleValue(), withinPercentage(10));
            }
        }
    }

    @Test
    void beyondTheLimitTheCountSaysWhatItIs() {
        Target frequent = target(gapped("A", 30, 60, "C"), false, UNIFORM);
        Target rare = target(gapped("ACGTAC", 200, 400, "CCATGA"), false, UNIFORM);
        PlainContext limited = UNIFORM.with("work-limit", "2000");

        assertThat(METHOD.expectedHits(frequent, UNIFORM).orElseThrow().accuracy())
                .isEqualTo(Accuracy.ESTIMATE);
        assertThat(METHOD.expectedHits(rare, UNIFORM).orElseThrow().accuracy()).isEqualTo(Accuracy.UPPER_BOUND);
        assertThat(stats(frequent, 100, limited).qualifier()).endsWith("expected-estimate");
        assertThat(stats(rare, 500, limited).qualifier()).endsWith("expected-upper-bound");
    }

    @Test
    void anExpressionThatItsCutoffRulesOutHasNoHits() {
        Target own = target(gapped("A", 0, 2, "C"), false, UNIFORM);
        Target excluded = new Target(own.motif(), Cutoff.pValue(1e-9), own.distribution());

        assertThat(stats(excluded, 100, UNIFORM).expected().isZero()).isTrue();
        assertThat(stats(excluded, 100, UNIFORM).atLeastOne().isZero()).isTrue();
    }

    private static ExpectedHits expected(Expression expression) {
        return METHOD.expectedHits(target(expression, false, UNIFORM), UNIFORM).orElseThrow();
    }

    private static Target target(Expression expression, boolean keepsNested, PlainContext context) {
        Language language = new Language(Alphabet.DNA, expression, keepsNested);
        return context.calibrate(new Motif("m", "m", language, Cutoff.NONE), Cutoff.pValue(1));
    }

    private static Significance stats(Target target, long length, PlainContext context) {
        return METHOD.significance(target, new Trial(length, List.of(Strand.FORWARD), Sampling.DEFAULT), context)
                .orElseThrow();
    }

    /** Finds an A, a gap and a C, and drops nested matches. */
    private static final class GapEngine implements SearchEngine {
        @Override
        public String name() {
            return "gap";
        }

        @Override
        public String description() {
            return "an A, a gap and a C";
        }

        @Override
        public boolean takes(Model model) {
            return model instanceof Language;
        }

        @Override
        public int priority() {
            return 0;
        }

        @Override
        public ChunkScanner prepare(List<Query> queries, SearchContext context) {
            Expression expression = ((Language) queries.get(0).model()).expression();
            return (chunk, matches) -> {
                int furthest = 0;
                for (int start = chunk.from(); start < chunk.to(); start++) {
                    int least = Math.max(furthest + 1, start + expression.minLength());
                    int end = start + Math.min(expression.maxLength(), chunk.end() - start);
                    while (end >= least && chunk.codes()[end - 1] != Alphabet.DNA.code('C')) {
                        end--;
                    }
                    if (end >= least && chunk.codes()[start] == Alphabet.DNA.code('A')) {
                        matches.accept(0, start, end, 0);
                        furthest = end;
                    }
                }
            };
        }
    }
}
