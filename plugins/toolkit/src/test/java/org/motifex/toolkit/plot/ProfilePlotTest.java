package org.motifex.toolkit.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.Location;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.testdata.Sketch;

class ProfilePlotTest {

    private static Profile profile(Background background, double[]... counts) {
        Matrix matrix = new Matrix("m", "", background.alphabet(), Matrix.Kind.COUNTS, counts, Location.of("test"));
        Columns columns = matrix.weigh(Weighting.proportional(Weighting.Pseudocount.of(0)), background);
        return Profile.of("a long name ".repeat(12), columns, background);
    }

    private static double[][] randomCounts(Random random, int width, Alphabet alphabet) {
        double[][] counts = new double[width][];
        Arrays.setAll(
                counts,
                unused -> random.doubles(alphabet.size())
                        .map(x -> Math.floor(50 * Math.pow(x, 9)))
                        .toArray());
        return counts;
    }

    private static DoubleSummaryStatistics span(List<Point> shape, ToDoubleFunction<Point> coordinate) {
        return shape.stream().mapToDouble(coordinate).summaryStatistics();
    }

    private static double height(List<Point> shape) {
        return span(shape, Point::y).getMax() - span(shape, Point::y).getMin();
    }

    @Property(seed = "1", tries = 200)
    void weightsGiveBackTheCountedFrequenciesUnderAnyBackground(@ForAll long seed) {
        Random random = new Random(seed);
        double[] counts = randomCounts(random, 1, Alphabet.DNA)[0];
        counts[random.nextInt(4)]++;
        Profile profile =
                profile(Background.of(Alphabet.DNA, random.doubles(4, 0.1, 1).toArray()), counts);
        for (int code = 0; code < 4; code++) {
            assertThat(profile.frequency(0, code))
                    .isCloseTo(counts[code] / Arrays.stream(counts).sum(), within(1e-3));
        }
    }

    @Test
    void lettersAndBarsAreAsHighAsTheirShareOfTheInformation() {
        // 2 bits; 1 bit in halves; nothing; and 2 - H(3/4, 1/4) = 1.1887 bits
        double[][] counts = {{0, 0, 0, 8}, {0, 4, 4, 0}, {2, 2, 2, 2}, {0, 6, 0, 2}};
        Profile profile = profile(Background.uniform(Alphabet.DNA), counts);
        Picture bars = new ProfilePlot(ProfilePlot.Form.BARS, List.of(profile));
        double[] letters = {2, 0.5, 0.5, 0.2972, 0.8915};
        assertBits(Sketch.onPage(logo(profile)), letters);
        assertBits(Sketch.onScreen(logo(profile)), letters);
        assertBits(Sketch.onPage(new CompactLogo(profile)), letters);
        assertBits(Sketch.onPage(bars), 2, 1, 0, 1.1887);
        assertBits(Sketch.onScreen(bars), 2, 1, 0, 1.1887);
    }

    private static void assertBits(Sketch sketch, double... bits) {
        double bit = height(sketch.fills().get(0)) / bits[0];
        assertThat(sketch.fills().stream()
                        .mapToDouble(shape -> height(shape) / bit)
                        .toArray())
                .containsExactly(bits, within(0.015));
    }

    @Property(seed = "2", tries = 60)
    void anyMotifsAreLegible(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = ProfilePlot.MAX_ROWS) int motifs,
            @ForAll @IntRange(min = 1, max = 400) int widest,
            @ForAll Alphabet alphabet,
            @ForAll ProfilePlot.Form form) {
        Random random = new Random(seed);
        Background background =
                Background.of(alphabet, random.doubles(alphabet.size(), 0.05, 1).toArray());
        List<Profile> profiles = IntStream.range(0, motifs)
                .mapToObj(unused -> profile(background, randomCounts(random, 1 + random.nextInt(widest), alphabet)))
                .toList();
        Sketch.assertLegible(new ProfilePlot(form, profiles));
        Sketch.assertLegible(new CompactLogo(profiles.get(0)));
    }

    @Test
    void aWideMotifRunsOnAndLosesNoPosition() {
        double[][] counts = new double[130][];
        Arrays.fill(counts, new double[] {0, 0, 0, 1});
        Sketch sketch = Sketch.onPage(logo(profile(Background.uniform(Alphabet.DNA), counts)));
        assertThat(sketch.fills()).hasSize(130);
        assertThat(sketch.texts())
                .filteredOn(text -> text.endsWith("continued"))
                .hasSize(2);
    }

    @Test
    void everyDefiniteLetterHasAShapeThatFillsTheHeightOfItsBox() {
        for (int degrees : List.of(10, 30)) {
            Map<Character, Glyph> font = Glyph.font(degrees);
            for (Alphabet alphabet : Alphabet.values()) {
                IntStream.range(0, alphabet.size())
                        .forEach(code -> assertThat(font).containsKey(alphabet.letter(code)));
            }
            assertThat(font.values()).doesNotHaveDuplicates().allSatisfy(glyph -> {
                assertThat(height(glyph.outline())).isCloseTo(100, within(1e-9));
                assertThat(span(glyph.outline(), Point::x).getMin()).isBetween(-1e-9, 15.0);
                assertThat(span(glyph.outline(), Point::x).getMax()).isBetween(85.0, 100 + 1e-9);
            });
        }
    }

    @Test
    void anOutlinedLetterHasNoSlitToItsHole() {
        Profile adenine = profile(Background.uniform(Alphabet.DNA), new double[] {1, 0, 0, 0});
        Sketch sketch = Sketch.onScreen(new CompactLogo(adenine));
        assertThat(sketch.fills()).isEmpty();
        assertThat(sketch.strokes()).hasSize(2);
        assertThat(sketch.texts()).isEmpty();
    }

    private static ProfilePlot logo(Profile profile) {
        return new ProfilePlot(ProfilePlot.Form.LOGO, List.of(profile));
    }
}
