package org.motifex.plugins.motifformats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.Location;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.sequence.Alphabet;

class RoundTripTest {

    @Property(seed = "31", tries = 60)
    void wholeCountsComeBackFromEveryFormatThatTakesThem(@ForAll long seed) {
        Random random = new Random(seed);
        Alphabet alphabet = Alphabet.values()[random.nextInt(3)];
        double[][] counts = new double[1 + random.nextInt(45)][alphabet.size()];
        int sites = 1 + random.nextInt(60);
        for (double[] position : counts) {
            random.ints(sites, 0, 1 + random.nextInt(alphabet.size())).forEach(code -> position[code]++);
        }
        Matrix matrix = matrix(alphabet, Matrix.Kind.COUNTS, counts);
        for (MotifFormat format :
                List.of(new JasparFormat(), new MemeFormat(), new TransfacFormat(), new NmksiteFormat())) {
            Reading reading = Reading.of(write(format, matrix, matrix));
            assertThat(reading.titles()).containsExactly("M1|box", "M1|box");
            assertSame(reading.matrices().get(1), matrix);
        }
        if (alphabet == Alphabet.DNA) {
            assertSame(Reading.of(write(new StadenFormat(), matrix)).only(), matrix);
        }
    }

    @Property(seed = "32", tries = 60)
    void weightsComeBackAsWeights(@ForAll long seed) {
        Random random = new Random(seed);
        Alphabet alphabet = Alphabet.values()[random.nextInt(3)];
        double[][] weights = new double[1 + random.nextInt(12)][];
        Arrays.setAll(
                weights,
                i -> random.ints(alphabet.size(), 0, 9000)
                        .mapToDouble(Score::toDouble)
                        .toArray());
        Matrix positive = matrix(alphabet, Matrix.Kind.WEIGHTS, weights);
        assertSame(Reading.of(write(new NmksiteFormat(), positive)).only(), positive);

        weights[0][1] = random.nextBoolean() ? -0.001 : Double.NEGATIVE_INFINITY;
        Matrix matrix = matrix(alphabet, Matrix.Kind.WEIGHTS, weights);
        for (MotifFormat format : List.of(new JasparFormat(), new TransfacFormat(), new NmksiteFormat())) {
            assertSame(Reading.of(write(format, matrix)).only(), matrix);
        }
        double[] wildcard =
                Stream.of(weights).mapToDouble(position -> position[1]).toArray();
        Matrix back = Reading.of(write(new NmksiteFormat(), matrix.withWildcardWeights(wildcard)))
                .only();
        assertThat(back.wildcardWeights().orElseThrow()).containsExactly(wildcard);
    }

    @Test
    void memeSaysWhenItCannotKeepTheTotals() {
        List<String> notes = new ArrayList<>();
        Matrix uneven = Reading.of("1:A 2 / 2:C 4").only();
        String text = new MemeWriter().write(List.of(uneven), notes::add);
        assertThat(text).contains("nsites= 3 E= 0\n");
        assertThat(notes).singleElement().asString().contains("unequal totals");
    }

    @Test
    void memeHasWhatFimoAndBiopythonNeed() {
        List<String> notes = new ArrayList<>();
        Matrix gapped =
                Reading.of("A [3 0 0] / C [0 0 4] / G [0 0 0] / T [0 0 0]").only();
        assertThat(new MemeWriter().write(List.of(gapped), notes::add))
                .contains("Background letter frequencies\nA 0.25 C 0.25 G 0.25 T 0.25\n")
                .endsWith("nsites= 4 E= 0\n 1 0 0 0\n 0.25 0.25 0.25 0.25\n 0 1 0 0\n");
        assertThat(notes).singleElement().asString().contains("empty position");
    }

    private static Matrix matrix(Alphabet alphabet, Matrix.Kind kind, double[][] values) {
        return new Matrix("M1", "box", alphabet, kind, values, Location.of("test"));
    }

    private static String write(MotifFormat format, Matrix... matrices) {
        List<String> notes = new ArrayList<>();
        String text = format.writer().orElseThrow().write(List.of(matrices), notes::add);
        assertThat(notes).isEmpty();
        return text;
    }

    private static void assertSame(Matrix actual, Matrix expected) {
        assertThat(actual.kind()).isEqualTo(expected.kind());
        assertThat(actual.alphabet()).isEqualTo(expected.alphabet());
        assertThat(actual.width()).isEqualTo(expected.width());
        for (int position = 0; position < actual.width(); position++) {
            assertThat(actual.column(position))
                    .usingComparatorWithPrecision(1e-9)
                    .containsExactly(expected.column(position));
        }
    }
}
