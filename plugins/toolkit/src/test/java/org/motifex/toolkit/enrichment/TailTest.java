package org.motifex.toolkit.enrichment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TailTest {
    private static double choose(int n, int k) {
        return IntStream.range(0, k).mapToDouble(i -> (n - i) / (i + 1.0)).reduce(1, (a, b) -> a * b);
    }

    @Property(tries = 200, seed = "1")
    void tailsAreTheSumsOfTheirTerms(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int peaks = random.nextInt(1, 60);
        int controls = random.nextInt(1, 60);
        int inPeaks = random.nextInt(peaks + 1);
        int sites = inPeaks + random.nextInt(controls + 1);
        double odds = random.nextBoolean() ? 1 : random.nextDouble(0.1, 10);
        double chance = random.nextDouble(0.01, 0.99);
        double[] terms = IntStream.rangeClosed(0, sites)
                .mapToDouble(k -> choose(peaks, k) * choose(controls, sites - k) * Math.pow(odds, k))
                .toArray();
        double fisher =
                Arrays.stream(terms).skip(inPeaks).sum() / Arrays.stream(terms).sum();
        double binomial = IntStream.rangeClosed(inPeaks, peaks)
                .mapToDouble(k -> choose(peaks, k) * Math.pow(chance, k) * Math.pow(1 - chance, peaks - k))
                .sum();

        assertThat(Tail.fisher(inPeaks, sites - inPeaks, peaks, controls, odds).log())
                .isCloseTo(Math.log(fisher), within(1e-9));
        assertThat(Tail.binomial(inPeaks, peaks, chance).log()).isCloseTo(Math.log(binomial), within(1e-9));
    }

    @Test
    void aTailFarBelowTheLeastDoubleKeepsItsDigits() {
        assertThat(Tail.binomial(5000, 5000, 0.1).log10()).isCloseTo(-5000, within(1e-8));
    }
}
