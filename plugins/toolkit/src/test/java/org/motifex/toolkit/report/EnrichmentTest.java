package org.motifex.toolkit.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.graphics.Point;
import org.motifex.testdata.Sketch;

class EnrichmentTest {

    @Test
    void limitsAreNearTheExactOnesOfAPoissonCount() {
        assertThat(Math.pow(10, Enrichment.limit(10, -1))).isCloseTo(4.795, withinPercentage(0.5));
        assertThat(Math.pow(10, Enrichment.limit(10, 1))).isCloseTo(18.39, withinPercentage(0.5));
    }

    @Test
    void onlyOutliersAreNamed() {
        List<Enrichment.Mark> marks = new ArrayList<>(List.of(mark("high", 20, 300), mark("twin", 20, 300)));
        IntStream.range(15, 27).forEach(observed -> marks.add(mark("usual", 20, observed)));
        marks.add(mark("low", 20, 2));

        assertThat(Sketch.onPage(new Enrichment(marks)).texts())
                .contains("high", "twin", "low")
                .doesNotContain("usual");
    }

    @Property(seed = "5", tries = 50)
    void namesNeverCollide(@ForAll long seed) {
        Random random = new Random(seed);
        int spread = 1 + random.nextInt(100);

        Sketch.assertLegible(new Enrichment(Stream.generate(() -> mark(
                        "n".repeat(1 + random.nextInt(30)), 1 + random.nextInt(spread), 1 + random.nextInt(3 * spread)))
                .limit(2L + random.nextInt(60))
                .toList()));
    }

    private static Enrichment.Mark mark(String name, int expected, int observed) {
        return new Enrichment.Mark(name, new Point(Math.log10(expected), Math.log10(observed)));
    }
}
