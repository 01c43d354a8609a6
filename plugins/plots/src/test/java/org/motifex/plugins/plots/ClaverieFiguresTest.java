package org.motifex.plugins.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Point;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.toolkit.plot.Chart;
import org.motifex.toolkit.plot.ScoreBins;
import org.motifex.toolkit.plot.SignificanceChart.Curve;

class ClaverieFiguresTest {
    @Test
    void zScoresCountDeviationsFromTheMeanBesideEquation18() {
        // The mean is 3 and the deviation 4.
        ScoreDistribution scores =
                new ScoreDistribution(new int[] {1000, 11_000}, new double[] {0.8, 0.2}, Accuracy.EXACT);
        List<Curve<ScoreDistribution>> curves = ZScores.of(List.of(Curve.of("m", scores)), true);

        assertThat(ScoreBins.scores(curves.get(0).values())).containsExactly(-500, 2000);
        assertThat(curves.get(0).values().atLeast(2000).doubleValue()).isEqualTo(0.2);
        assertThat(curves.get(1).values().atLeast(2000).doubleValue())
                .isCloseTo(1 - Math.exp(-Math.exp(-(2 + 0.45) / 0.78)), within(1e-4));
    }

    @Test
    void aLibraryIsCountedByPowersOfTenAndTheRarestShareABin() {
        List<Probability> chances = Stream.of(1.0, 0.5, 0.2, 0.003, 2e-12, 1e-40)
                .map(Probability::of)
                .toList();
        Chart chart = LibraryHistogram.of("", "chance", Map.of("L=250", chances));

        assertThat(chart.series().get(0).values().stream().filter(bar -> bar.y() > 0))
                .containsExactly(new Point(-11.5, 2), new Point(-2.5, 1), new Point(-0.5, 3));
    }
}
