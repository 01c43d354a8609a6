package org.motifex.plugins.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.sequence.Alphabet;
import org.motifex.testing.PlainContext;
import org.motifex.toolkit.ReducedAlphabet;

class SignificanceTest {

    private static RatioTail tail(boolean symmetric, int sites) {
        return new RatioTail(
                new Symbols(ReducedAlphabet.parse("residues", Searches.SKEWED.alphabet()), Searches.SKEWED),
                symmetric,
                sites,
                PlainContext.of(Searches.SKEWED, 0));
    }

    @ParameterizedTest
    @CsvSource({"2,4,false", "4,2,false", "8,1,false", "2,4,true", "2,3,true"})
    void theTailAndTheMeanAgreeWithACountOfAllAlignments(int sites, int width, boolean symmetric) {
        NavigableMap<Double, Double> masses = new TreeMap<>();
        for (int number = 0; number < 1 << (2 * sites * width); number++) {
            List<String> words = new ArrayList<>();
            double chance = 1;
            for (int site = 0, rest = number; site < sites; site++) {
                byte[] codes = new byte[width];
                for (int column = 0; column < width; column++, rest /= 4) {
                    codes[column] = (byte) (rest % 4);
                    chance *= Searches.SKEWED.frequency(rest % 4);
                }
                String word = Alphabet.DNA.decode(codes, 0, width);
                words.addAll(symmetric ? List.of(word, Searches.reverseComplement(word)) : List.of(word));
            }
            double ratio = sites * Searches.bits(words, Searches.SKEWED) * Math.log(2);
            masses.merge(Math.rint(ratio * 1e9) / 1e9, chance, Double::sum);
        }
        RatioTail tail = tail(symmetric, sites);
        double exact = 0;
        double mean = 0;
        for (Map.Entry<Double, Double> mass : masses.descendingMap().entrySet()) {
            exact += mass.getValue();
            mean += mass.getKey() * mass.getValue();
            assertThat(Math.exp(tail.log(width, sites, mass.getKey())) / exact).isBetween(0.7, 6.0);
        }
        assertThat(tail.mean(width, sites)).isCloseTo(mean, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, 100, 400})
    void theTailOfManySitesIsCloseToTheBoundFromExactCumulants(double ratio) {
        double[] frequencies = {0.33, 0.17, 0.17, 0.33};
        double chernoff = IntStream.range(30, 50)
                .mapToDouble(step -> step / 50.0)
                .map(tilt -> 8 * Cumulants.at(tilt, frequencies, 300)[300] - tilt * ratio)
                .min()
                .orElseThrow();
        assertThat(tail(false, 300).log(8, 300, ratio)).isBetween(chernoff - 6, chernoff);
    }

    @ParameterizedTest
    @CsvSource({
        "2,width=8",
        "6,width=6..8",
        "6,width=7 symmetric=yes",
        "5,width=8 per-sequence=zero-or-one",
        "6,width=12 letters=purine-pyrimidine",
        "6,width=11 letters=purine-pyrimidine symmetric=yes",
        "4,width=8 letters=dinucleotides",
        "6,'width=10 letters=a=AA/TT,b=*'",
        "3,width=8 per-sequence=any"
    })
    void atMostFiveInAHundredRandomSetsAreSignificant(int sequences, String options) {
        long significant = IntStream.range(0, 100)
                .mapToObj(seed -> Searches.random(Searches.SKEWED, sequences, 40, seed))
                .map(set -> Searches.findings(Searches.context(Searches.SKEWED, Searches.BOTH, set, options)))
                .filter(findings -> findings.get(0).pValue().isAtMost(0.05))
                .count();
        assertThat(significant).isLessThanOrEqualTo(5);
    }
}
