package org.motifex.toolkit.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.discovery.Discovery.Winner;
import org.motifex.testdata.Sketch;

class WordsPlotTest {

    private static WordsPlot plot(String stem, double... scores) {
        return new WordsPlot(IntStream.range(0, scores.length)
                .mapToObj(index -> new Winner(index + 1, stem + (index + 1), scores[index]))
                .toList());
    }

    @Test
    void peaksAreLabelledHighestFirstAndAPlateauAtItsMiddle() {
        WordsPlot plot = plot("w", 1, 5, 1, 2, 9, 9, 9, 3, 3, 1, 4);
        assertThat(Sketch.onScreen(plot).texts())
                .filteredOn(text -> text.startsWith("w"))
                .containsExactly("w6", "w2", "w11");
    }

    @Property(seed = "3", tries = 100)
    void theBestWordIsAlwaysLabelledAndNoLabelsOverlap(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 500) int windows,
            @ForAll @IntRange(min = 1, max = 12) int letters) {
        double[] scores = new Random(seed).doubles(windows, 0, 40).toArray();
        int best = IntStream.range(0, windows)
                .boxed()
                .max(Comparator.comparingDouble(index -> scores[index]))
                .orElseThrow();
        WordsPlot plot = plot("A".repeat(letters), scores);
        Sketch.assertLegible(plot);
        assertThat(Sketch.onScreen(plot).texts()).contains("A".repeat(letters) + (best + 1));
    }
}
