package org.motifex.plugins.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.testing.PlainContext;

class BestScoresTest {
    private static final AutomatonMethod METHOD = new AutomatonMethod();
    private static final PlainContext UNASKED = PlainContext.of(Background.uniform(Alphabet.DNA), 0, METHOD);
    private static final PlainContext ASKED = UNASKED.with("work-limit", "1000000");
    private static final List<Strand> BOTH = List.of(Strand.FORWARD, Strand.REVERSE);
    private static final Trial KILOBASE = new Trial(1000, BOTH, Sampling.DEFAULT);
    private static final Columns RUN = Columns.ofDefinite(Alphabet.DNA, 8, (column, code) -> code == 0 ? 1000 : 0);

    @Property(seed = "1", tries = 30)
    void everyTailAgreesWithEnumerationAndWithAScoreCutoff(@ForAll long seed) {
        RandomWindows windows = RandomWindows.of(seed);
        PlainContext context = windows.context().with("work-limit", "1000000");
        Target target = new Target(
                windows.target().motif(), Cutoff.pValue(1), windows.target().distribution());
        Trial trial = new Trial(4, BOTH, Sampling.DEFAULT);
        ScoreDistribution best = METHOD.bestScore(target, trial, context).orElseThrow();

        assertThat(best.accuracy()).isEqualTo(Accuracy.EXACT);
        for (int index = 0; index < target.distribution().size(); index++) {
            int score = target.distribution().score(index);
            RandomWindows reaching = new RandomWindows(windows.columns(), score, windows.step(), windows.background());
            double truth = RandomWindows.sequences(4)
                    .filter(codes -> BOTH.stream().anyMatch(strand -> reaching.hits(codes, strand) > 0))
                    .mapToDouble(windows::chance)
                    .sum();
            Target cut = new Target(target.motif(), target.cutoff().and(Cutoff.score(score)), target.distribution());

            assertThat(best.atLeast(score).doubleValue()).isCloseTo(truth, within(1e-9));
            assertThat(METHOD.significance(cut, trial, context)
                            .orElseThrow()
                            .atLeastOne()
                            .doubleValue())
                    .isCloseTo(truth, within(1e-9));
        }
    }

    @Property(seed = "7", tries = 25)
    void severalOccurrencesAndWholeMatchesAgreeWithEnumeration(@ForAll long seed) {
        RandomWindows windows = RandomWindows.of(seed);
        Target target = windows.target();
        int least = 2 + (int) (seed & 1);
        PlainContext several = windows.context().with("occurrences", Integer.toString(least));
        PlainContext whole = windows.context().with("whole", "true");
        // One target at several lengths, since the automaton of a stepped motif holds for only some of them.
        for (int length = 2; length <= 6; length++) {
            Trial trial = new Trial(length, BOTH, Sampling.DEFAULT);
            double truth = chanceOfHits(windows, length, least);
            double entire = length == windows.columns().width() ? chanceOfHits(windows, length, 1) : 0;

            assertThat(atLeastOne(target, trial, several)).isCloseTo(truth, within(1e-9));
            assertThat(atLeastOne(target, trial, whole)).isCloseTo(entire, within(1e-9));
        }
        Target all = new Target(target.motif().withCutoff(Cutoff.NONE), Cutoff.pValue(1), target.distribution());
        assertThat(METHOD.bestScore(all, new Trial(5, BOTH, Sampling.DEFAULT), several)
                        .orElseThrow()
                        .atLeast(windows.minScore())
                        .doubleValue())
                .isCloseTo(chanceOfHits(windows, 5, least), within(1e-9));
    }

    private static double atLeastOne(Target target, Trial trial, PlainContext context) {
        return METHOD.significance(target, trial, context)
                .orElseThrow()
                .atLeastOne()
                .doubleValue();
    }

    private static double chanceOfHits(RandomWindows windows, int length, int least) {
        return RandomWindows.sequences(length)
                .filter(codes -> windows.hits(codes, Strand.FORWARD) + windows.hits(codes, Strand.REVERSE) >= least)
                .mapToDouble(windows::chance)
                .sum();
    }

    @Property(seed = "7", tries = 100)
    void theBinomialTailIsThatOfAddingTrialsOneByOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int trials = random.nextInt(60);
        int least = random.nextInt(1, 20);
        double chance = Math.pow(random.nextDouble(), 3);
        double[] tails = new double[least + 1];
        tails[0] = 1;
        for (int trial = 0; trial < trials; trial++) {
            for (int count = least; count > 0; count--) {
                tails[count] = chance * tails[count - 1] + (1 - chance) * tails[count];
            }
        }
        assertThat(new Binomial(trials, least).tail(Probability.of(chance)).doubleValue())
                .isCloseTo(tails[least], within(1e-10 * tails[least]));
    }

    @Test
    void overlapsAndPalindromesAreCountedOnce() {
        Language site = new Language(Alphabet.DNA, RandomCases.word("GAATTC"), false);

        assertThat(best(RUN, ASKED).atLeast(8000).doubleValue()).isCloseTo(0.02248, within(5e-6));
        assertThat(best(site, ASKED).atLeast(0).doubleValue()).isCloseTo(0.2159, within(5e-5));
    }

    @Test
    void itIsLeftToOtherMethodsUnlessAskedFor() {
        assertThat(METHOD.bestScore(target(RUN), KILOBASE, UNASKED)).isEmpty();
    }

    @Test
    void beyondTheLimitOneScoreIsBoundedAndSeveralAreRefused() {
        Language gapped = new Language(Alphabet.DNA, RandomCases.gapped("ACGTA", 20, 20, "CCATG"), false);
        SplittableRandom random = new SplittableRandom(1);
        Columns matrix = Columns.ofDefinite(Alphabet.DNA, 8, (column, code) -> random.nextInt(-9000, 9000));
        PlainContext limited = UNASKED.with("work-limit", "100");

        assertThat(best(gapped, limited).accuracy()).isEqualTo(Accuracy.UPPER_BOUND);
        assertThat(best(gapped, limited).atLeast(0))
                .isGreaterThan(best(gapped, ASKED).atLeast(0));
        assertThatThrownBy(() -> best(matrix, limited))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too many scores");
    }

    private static ScoreDistribution best(Model model, PlainContext context) {
        return METHOD.bestScore(target(model), KILOBASE, context).orElseThrow();
    }

    private static Target target(Model model) {
        return UNASKED.calibrate(new Motif("m", "m", model, Cutoff.NONE), Cutoff.pValue(1));
    }
}
