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

    @Test
    void overlapsAndPalindromesAreCountedOnce() {
        Language site = new Language(Alphabet.DNA, RandomCases.word("GAATTC"), false);

        assertThat(best(RUN, ASKED).atLeast(8000).doubleValue()).isCloseTo(0.02248, within(5e-6));
        assertThat(best(site, ASKED).atLeast(0).doubleValue()).isCloseTo(0.2159, within(5e-5));
    }

    @Test
    void itIsLeftToOtherMethodsUnlessAskedFor() {
        assertThat(METHOD.bestScore(target(RUN), KILOBASE, UNASKED)).isEmpty();
        assertThat(METHOD.bestScore(target(RUN), KILOBASE, ASKED.with("occurrences", "2")))
                .isEmpty();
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
