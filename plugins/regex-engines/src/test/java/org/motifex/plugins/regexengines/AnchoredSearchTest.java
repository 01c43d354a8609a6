package org.motifex.plugins.regexengines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motifex.plugins.regexengines.Expressions.any;
import static org.motifex.plugins.regexengines.Expressions.either;
import static org.motifex.plugins.regexengines.Expressions.repeat;
import static org.motifex.plugins.regexengines.Expressions.series;
import static org.motifex.plugins.regexengines.Expressions.word;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.plugins.regexengines.Reference.Match;
import org.motifex.testing.PlainContext;

class AnchoredSearchTest {
    private static final Alphabet DNA = Alphabet.DNA;
    private static final Background UNIFORM = Background.uniform(DNA);
    private static final Expression ANY = any(DNA);
    private static final Expression STOP = either(word("TAA"), word("TAG"), word("TGA"));

    @Property(seed = "6", tries = 500)
    void theAutomatonFindsTheLongestMatchOfTheDefinitionAtEveryStart(@ForAll long seed) {
        Random random = new Random(seed);
        Language language = new Language(DNA, Expressions.random(random, DNA, 3), true);
        byte[] codes = new byte[random.nextInt(80)];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) random.nextInt(random.nextInt(10) == 0 ? DNA.separator() : 3);
        }
        AnchoredDfa dfa = new AnchoredDfa(language, Integer.MAX_VALUE);
        dfa.allow(Integer.MAX_VALUE);
        List<Match> found = new ArrayList<>();
        for (int start = 0; start < codes.length; start++) {
            int end = dfa.longestMatch(Chunk.of(DNA, codes, 0, codes.length), start);
            if (end != start) {
                found.add(new Match(0, start, end));
            }
        }

        assertThat(found).isEqualTo(Reference.matches(0, language, codes, 0, codes.length));
    }

    @Property(seed = "7", tries = 150)
    void framesFindWhatTheLinearSearchDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<Expression> heads = List.of(word("ATG"), STOP, word("CA"), series(Expression.Anchor.START, word("A")));
        List<Expression> tails = List.of(STOP, word("GAATT"), ANY, Expression.EMPTY, Expression.Anchor.END);
        int period = 1 + random.nextInt(4);
        int least = random.nextInt(20);
        Expression gap = repeat(repeat(ANY, period, period), least, least + 64 + random.nextInt(20));
        Language language = new Language(
                DNA, series(heads.get(random.nextInt(4)), gap, tails.get(random.nextInt(5))), random.nextBoolean());

        assertThat(Frame.of(language, UNIFORM)).isPresent();
        assertAgreement(language, random, 3000);
    }

    @Property(seed = "8", tries = 200)
    void anyExpressionAfterAWordFindsWhatTheLinearSearchDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Expression unit = random.nextBoolean() ? word("CA") : series(new Expression.Letters(0b111), ANY);
        Expression repeats =
                repeat(unit, random.nextInt(3), random.nextBoolean() ? Model.UNBOUNDED : 3 + random.nextInt(50));
        Expression whole = series(word("CA"), repeats, Expressions.random(random, DNA, 2));

        assertAgreement(
                new Language(DNA, whole, random.nextBoolean()), random, random.nextInt(10) == 0 ? 70_000 : 4000);
    }

    @Test
    void aShortExpressionGoesOnByStepsWhenItsAutomatonIsFull() {
        Expression whole = series(word("AC"), repeat(ANY, 0, 30), word("G"), repeat(ANY, 20, 20), word("T"));

        assertAgreement(new Language(DNA, whole, false), new Random(1), 70_000);
    }

    @Test
    void onlyARepeatOfAnyResiduesBetweenFixedLengthsIsAFrame() {
        Expression codons = repeat(series(ANY, ANY, ANY), 30, 100);
        for (Expression other : List.of(
                series(word("ATG"), repeat(series(ANY, word("A"), ANY), 30, 100), STOP),
                series(word("ATG"), codons, either(word("T"), word("TA"))),
                series(word("ATG"), repeat(repeat(ANY, 2, 3), 30, 100), STOP))) {
            assertThat(Frame.of(new Language(DNA, other, false), UNIFORM)).isEmpty();
        }
    }

    /** Compares the engines on joined records with repeats and N, in slices, and with much or little memory. */
    private static void assertAgreement(Language language, Random random, int length) {
        byte[] codes = new byte[length];
        UNIFORM.sample(random, codes);
        for (int marks = random.nextInt(8); marks > 0; marks--) {
            int at = random.nextInt(length - 600);
            byte[] run = DNA.encode((random.nextBoolean() ? "CA" : "NN").repeat(random.nextInt(300)));
            System.arraycopy(run, 0, codes, at, run.length);
            codes[random.nextInt(length)] = (byte) DNA.separator();
        }
        List<Match> expected = new ArrayList<>();
        new Search(0, language, 1 << 20)
                .scan(
                        Chunk.of(DNA, codes, 0, length),
                        (query, start, end, score) -> expected.add(new Match(0, start, end)));
        expected.sort(Comparator.comparingInt(Match::start));
        for (int bytes : new int[] {2000, 1 << 18, 1 << 25}) {
            ChunkScanner scanner = new BitParallelEngine()
                    .scanner(List.of(new Search(0, language, bytes)), PlainContext.of(UNIFORM, 0));
            List<Match> found = new ArrayList<>();
            long reach = language.reach();
            for (int from = 0, to; from < length; from = to) {
                to = from + 1 + random.nextInt(length - from);
                Chunk context =
                        Chunk.of(DNA, codes, (int) Math.max(0, from - reach), (int) Math.min(length, to + reach));
                scanner.scan(
                        context.starting(from, to), (query, start, end, score) -> found.add(new Match(0, start, end)));
            }
            found.sort(Comparator.comparingInt(Match::start));
            assertThat(found).as("%s in %d bytes", language, bytes).isEqualTo(expected);
        }
    }
}
