package org.motifex.plugins.generatingfunction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.motifex.api.Location;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.testdata.TestData;
import org.motifex.testing.PlainContext;

class GeneratingFunctionTest {

    private static final int[][] STADEN_FIGURE_5 = {
        {9, 0, 1, 0}, {1, 0, 9, 0}, {1, 7, 1, 1}, {10, 0, 0, 0}, {7, 0, 0, 3}
    };
    private static final double A = 0.1;
    private static final double C = 0.2;
    private static final double G = 0.3;
    private static final double T = 0.4;

    private final SignificanceMethod method =
            ServiceLoader.load(SignificanceMethod.class).findFirst().orElseThrow();

    @Test
    void stringsShareADistributionOnlyIfTheirChancesAndCutoffAreTheSame() {
        Background uniform = Background.uniform(Alphabet.DNA);
        Background skewed = Background.of(Alphabet.DNA, new double[] {A, C, G, T});

        assertThat(ofRun(0, 3, uniform)).isSameAs(ofRun(1, 3, uniform));
        assertThat(ofRun(0, 2, uniform).size()).isEqualTo(3);
        assertThat(ofRun(0, 3, skewed).atLeast(4).doubleValue()).isCloseTo(Math.pow(A, 4), within(1e-12));
        assertThat(ofRun(1, 3, skewed).atLeast(4).doubleValue()).isCloseTo(Math.pow(C, 4), within(1e-12));
    }

    private ScoreDistribution ofRun(int base, int matches, Background background) {
        Columns run = Columns.of(Alphabet.DNA, 4, (at, code) -> code == base ? 1 : 0);
        return method.distribution(run, Cutoff.score(matches), PlainContext.of(background, 0))
                .orElseThrow();
    }

    @Test
    void twoColumnsOfStadensExampleGiveHisSixChances() {
        ScoreDistribution distribution = staden(2);

        assertThat(Problem.scores(distribution)).containsExactly(0, 1000, 2000, 9000, 10_000, 18_000);
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(index -> distribution.mass(index).doubleValue())
                        .toArray())
                .containsExactly(
                        new double[] {
                            (C + T) * (C + T), (C + T) * (A + G), G * A, (C + T) * (A + G), A * A + G * G, A * G
                        },
                        within(1e-15));
    }

    @Test
    void theBestScoreOfStadensExampleHasTheChanceOfItsWord() {
        assertThat(staden(5).atLeast(42_000).doubleValue()).isCloseTo(A * G * C * A * A, within(1e-18));
    }

    @Test
    void takesColumnsOnlyInTheAlphabetOfTheBackground() {
        Columns columns = Columns.ofDefinite(Alphabet.DNA, 1, (position, code) -> code);

        assertThat(method.takes(columns, Background.uniform(Alphabet.RNA))).isTrue();
        assertThat(method.takes(columns, Background.uniform(Alphabet.PROTEIN))).isFalse();
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void jasparHasItsKnownValues() throws IOException {
        List<String> lines = Files.readAllLines(TestData.external("motifs/jaspar2024-vertebrates.jaspar"));
        SearchContext context = PlainContext.of(Background.uniform(Alphabet.DNA), 0);
        Cutoff cutoff = Cutoff.pValue(1e-4);
        Map<String, ScoreDistribution> distributions = new HashMap<>();
        for (int line = 0; line < lines.size(); line += 5) {
            Columns columns = counts(lines.subList(line + 1, line + 5)).weigh(Weighting.DEFAULT, context.background());
            distributions.put(
                    lines.get(line).split("[>\\s]")[1],
                    method.distribution(columns, cutoff, context).orElseThrow());
        }

        assertThat(distributions.get("MA0069.1").atLeast(12_061)).hasToString("2.7265e-05");
        assertThat(distributions.values())
                .hasSize(879)
                .allMatch(distribution -> distribution.accuracy() == Accuracy.EXACT)
                .filteredOn(distribution -> distribution.lowestAdmitted(cutoff).isEmpty())
                .hasSize(98);
    }

    private static Matrix counts(List<String> rows) {
        List<String[]> cells = rows.stream()
                .map(row -> row.replaceAll("[^\\d. ]", "").trim().split(" +"))
                .toList();
        double[][] counts = new double[cells.get(0).length][];
        Arrays.setAll(
                counts,
                position -> cells.stream()
                        .mapToDouble(row -> Double.parseDouble(row[position]))
                        .toArray());
        return new Matrix("counts", "", Alphabet.DNA, Matrix.Kind.COUNTS, counts, Location.of("JASPAR"));
    }

    private ScoreDistribution staden(int width) {
        Columns columns =
                Columns.ofDefinite(Alphabet.DNA, width, (position, code) -> Score.of(STADEN_FIGURE_5[position][code]));
        return method.distribution(columns, Cutoff.NONE, PlainContext.of(Background.of(Alphabet.DNA, A, C, G, T), 0))
                .orElseThrow();
    }
}
