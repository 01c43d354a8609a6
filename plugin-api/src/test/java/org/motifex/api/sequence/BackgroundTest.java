package org.motifex.api.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BackgroundTest {
    private static final double ROUNDING = 1e-12;

    private static Background chain(long seed, int order) {
        return Background.markov(
                Alphabet.DNA,
                order,
                new Random(seed).doubles(4L << 2 * order, 0.02, 1).toArray());
    }

    /** The chance of a text, summed over the contexts before it. */
    private static double chance(Background background, byte[] text) {
        double total = 0;
        for (int first = 0; first < background.contexts(); first++) {
            double chance = background.contextProbability(first);
            int context = first;
            for (byte code : text) {
                chance *= background.transition(context, code);
                context = background.nextContext(context, code);
            }
            total += chance;
        }
        return total;
    }

    private static byte[] text(int word, int length) {
        byte[] text = new byte[length];
        for (int i = 0; i < length; i++) {
            text[i] = (byte) (word >> 2 * (length - 1 - i) & 3);
        }
        return text;
    }

    @Property(seed = "1", tries = 60)
    void aWordIsAsLikelyAtEveryPosition(@ForAll long seed, @ForAll @IntRange(min = 0, max = 5) int order) {
        Background background = chain(seed, order);
        for (int length = 0; length <= order + 1; length++) {
            int word = new Random(seed).nextInt(1 << 2 * length);
            assertThat(background.wordProbability(length, word))
                    .isCloseTo(chance(background, text(word, length)), within(ROUNDING));
        }
        assertThat(background.frequency(2)).isCloseTo(chance(background, new byte[] {2}), within(ROUNDING));
    }

    @Property(seed = "3", tries = 60)
    void aTextOfAnyLengthHasTheChanceOfEveryPathThroughIt(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 4) int order) {
        Background background = chain(seed, order);
        for (int length = 0; length <= 8; length++) {
            byte[] text = text(new Random(seed).nextInt(1 << 16), length);
            assertThat(background.probability(text).doubleValue() / chance(background, text))
                    .isCloseTo(1, within(1e-10));
        }
    }

    @Property(seed = "2", tries = 60)
    void theOtherStrandGivesATextTheChanceOfItsMirror(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 3) int order) {
        Background background = chain(seed, order);
        byte[] text = text(new Random(seed).nextInt(1 << 12), 6);
        byte[] mirror = new byte[text.length];
        for (int i = 0; i < text.length; i++) {
            mirror[text.length - 1 - i] = (byte) Alphabet.DNA.complement(text[i]);
        }
        Background symmetric = background.strandSymmetric();

        assertThat(chance(background.reverseComplement(), mirror))
                .isCloseTo(chance(background, text), within(ROUNDING));
        assertThat(chance(symmetric, mirror)).isCloseTo(chance(symmetric, text), within(ROUNDING));
    }

    @Test
    void aWordSharesItsWeightWithItsReverseComplement() {
        double[] means = Background.strandMeans(Alphabet.DNA, 1, word -> word == 1 || word == 3 ? 6 : 0);

        // AC shares with GT, and AT is its own.
        assertThat(means).containsExactly(0, 3, 0, 6, 0, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0);
    }

    @Test
    void aChainThatHardlyMixesStillFindsItsBalance() {
        double[] words = new double[16];
        Arrays.setAll(words, word -> word % 5 == 0 ? 1 : word < 4 ? 1e-15 : 3e-15);

        assertThat(Background.markov(Alphabet.DNA, 1, words).frequency(0)).isCloseTo(0.5, within(ROUNDING));
    }

    @Test
    void samplesHoldEachWordAsOftenAsItsChanceSays() {
        Background background = chain(3, 2);
        byte[] codes = new byte[400_000];
        background.sample(new Random(4), codes);
        double[] shares = new double[64];
        for (int i = 2; i < codes.length; i++) {
            shares[16 * codes[i - 2] + 4 * codes[i - 1] + codes[i]] += 1.0 / codes.length;
        }
        for (int word = 0; word < shares.length; word++) {
            assertThat(shares[word]).isCloseTo(background.wordProbability(3, word), within(0.0015));
        }
    }
}
