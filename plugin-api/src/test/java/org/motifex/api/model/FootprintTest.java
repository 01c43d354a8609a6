package org.motifex.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.sequence.Alphabet;

class FootprintTest {
    private static final Alphabet DNA = Alphabet.DNA;

    private record Cut(int minScore) implements Footprint.Search {
        @Override
        public Probability probability() {
            return Probability.ONE;
        }

        @Override
        public int ambiguousCodes() {
            return 1 << DNA.wildcard();
        }

        @Override
        public Footprint.Search part(Model model, OptionalInt least, OptionalDouble maxPValue) {
            return new Cut(least.orElse(0));
        }
    }

    /** Runs of all sizes, so that some starts lie deep inside one. */
    private static boolean[] randomMask(Random random) {
        boolean[] mask = new boolean[random.nextInt(1, 600)];
        boolean masked = random.nextBoolean();
        for (int at = 0; at < mask.length; masked = !masked) {
            int end = Math.min(mask.length, at + 1 + random.nextInt(random.nextBoolean() ? 4 : 200));
            Arrays.fill(mask, at, end, masked);
            at = end;
        }
        return mask;
    }

    private static MaskedStrand strand(boolean[] mask) {
        return MaskedStrand.of(
                mask.length,
                IntStream.rangeClosed(0, mask.length)
                        .filter(at -> (at > 0 && mask[at - 1]) != (at < mask.length && mask[at]))
                        .asLongStream()
                        .toArray());
    }

    private static long masked(boolean[] mask, int from, int width) {
        return from < 0 || from + width > mask.length
                ? Long.MAX_VALUE
                : IntStream.range(from, from + width).filter(at -> mask[at]).count();
    }

    @Property(seed = "13", tries = 300)
    void twoWordsAndAGapHaveThePlacementsThatListingGives(@ForAll long seed) {
        Random random = new Random(seed);
        boolean[] mask = randomMask(random);
        int first = random.nextInt(1, 7);
        int second = random.nextInt(1, 7);
        int min = random.nextInt(-15, 10);
        int max = min + random.nextInt(12);
        int step = random.nextInt(1, 4);
        int every = random.nextInt(1, 4);
        long listed = 0;
        for (int start = 0; start < mask.length; start += every) {
            for (int gap = min; gap <= max; gap += step) {
                listed += masked(mask, start, first) == 0 && masked(mask, start + first + gap, second) == 0 ? 1 : 0;
            }
        }

        Footprint footprint = Footprint.solid(first)
                .then(Footprint.gap(min, max, step))
                .then(Footprint.solid(second))
                .every(every);
        int cut = random.nextInt(mask.length);

        assertThat(footprint.tests(strand(mask), 0, cut) + footprint.tests(strand(mask), cut, mask.length))
                .isEqualTo(listed);
        assertThat(footprint.isExact()).isTrue();
    }

    @Property(seed = "14", tries = 200)
    void aWordWithMismatchesKeepsTheChanceThatEnumerationGives(@ForAll long seed) {
        Random random = new Random(seed);
        boolean[] mask = randomMask(random);
        int width = random.nextInt(2, 7);
        int min = Score.ONE * random.nextInt(1, width + 1);
        Columns word = Columns.of(DNA, width, (position, code) -> code == position % 4 ? Score.ONE : 0);
        double[] chances = IntStream.rangeClosed(0, width)
                .mapToDouble(unknown -> chance(word, unknown, min))
                .toArray();
        double[] shares = IntStream.rangeClosed(0, mask.length - width)
                .mapToDouble(start -> chances[(int) masked(mask, start, width)] / chances[0])
                .toArray();

        Footprint footprint = word.footprint(new Cut(min));

        assertThat(footprint.tests(strand(mask), 0, mask.length))
                .isEqualTo(Arrays.stream(shares).filter(share -> share > 0).count());
        assertThat(footprint.weight(strand(mask).reverse(), 0, mask.length))
                .isCloseTo(Arrays.stream(shares).sum(), within(1e-3));
    }

    private static double chance(Columns word, int unknown, int min) {
        int all = 1 << (2 * word.width());
        return IntStream.range(0, all)
                        .filter(letters -> {
                            byte[] codes = new byte[word.width()];
                            for (int at = 0; at < codes.length; at++) {
                                codes[at] = (byte) (at < unknown ? DNA.wildcard() : letters >> (2 * at) & 3);
                            }
                            return word.score(codes, 0) >= min;
                        })
                        .count()
                / (double) all;
    }

    @Test
    void anAnchoredExpressionIsTestedAtTheEndOfItsRecordAndNotOfEachRun() {
        Expression a = Expression.Letters.within(DNA, 1);
        Expression any = Expression.Letters.within(DNA, 15);
        Footprint footprint = new Language(
                        DNA, new Expression.Concatenation(List.of(Expression.Anchor.START, a, any, a)), false)
                .footprint(new Cut(0));

        assertThat(footprint.tests(MaskedStrand.of(100, 1, 2, 50, 60), 0, 100)).isEqualTo(1);
        assertThat(footprint.tests(MaskedStrand.of(100, 2, 3, 50, 60), 0, 100)).isZero();
    }
}
