package org.motifex.cli.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;

/**
 * Peaks with no motif in them, of mixed lengths and GC content. The long study takes {@code -Dmotifex.enrich.sets=100}
 * and leaves its figures in target; {@code -Dmotifex.enrich.motifs=FILE} gives it real matrices.
 */
class EnrichmentCalibrationTest {
    private static final int SETS = Integer.getInteger("motifex.enrich.sets", 1);

    @TempDir
    Path folder;

    private Path matrices() {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder();
        for (int matrix = 0; matrix < 40; matrix++) {
            text.append(">M").append(matrix).append('\n');
            for (String base : List.of("A", "C", "G", "T")) {
                text.append(random.doubles(5 + matrix % 8)
                        .mapToObj(draw -> Integer.toString(1 + (int) (100 * Math.pow(draw, 4))))
                        .collect(Collectors.joining(" ", base + " [", "]\n")));
            }
        }
        return Run.file(folder, "random.jaspar", text.toString());
    }

    private Path records(String name, SplittableRandom random, double meanGc, int shortest) {
        StringBuilder text = new StringBuilder();
        for (int record = 0; record < 500; record++) {
            double gc = meanGc + random.nextDouble(-0.15, 0.15);
            text.append(">r").append(record).append('\n');
            for (int left = random.nextInt(shortest, 4 * shortest); left > 0; left--) {
                text.append((random.nextDouble() < gc ? "GC" : "AT").charAt(random.nextInt(2)));
            }
            text.append('\n');
        }
        return Run.file(folder, name, text.toString());
    }

    /** Peaks have 50 to 200 bases. Controls have from so many to four times that, or for 0 are the peaks shuffled. */
    @ParameterizedTest
    @ValueSource(ints = {0, 25, 50, 100})
    void pValuesAreCalibrated(int shortestControl) throws IOException {
        String given = System.getProperty("motifex.enrich.motifs");
        Path motifs = given == null ? matrices() : Path.of(given);
        List<Double> pValues = new ArrayList<>();
        List<Double> central = new ArrayList<>();
        int alarms = 0;
        for (int set = 0; set < SETS; set++) {
            SplittableRandom random = new SplittableRandom(1000L * shortestControl + set);
            double gc = random.nextDouble(0.35, 0.65);
            Object control = shortestControl == 0 ? "shuffle" : records("controls.fa", random, gc, shortestControl);
            Run run = Run.of("enrich", "-m", motifs, "--control", control, records("peaks.fa", random, gc, 50));
            pValues.addAll(run.numbers("p_value"));
            run.column("central_p_value").stream()
                    .filter(cell -> !cell.equals("none"))
                    .map(Double::valueOf)
                    .forEach(central::add);
            alarms += run.numbers("q_value").get(0) < 0.05 ? 1 : 0;
        }
        if (SETS >= 100) {
            Files.writeString(
                    Path.of("target", "enrich-calibration-" + shortestControl + ".txt"),
                    "%d of %d sets with q < 0.05; p <= 0.05: %.4f; central: %.4f%n"
                            .formatted(alarms, SETS, share(pValues, 0.05), share(central, 0.05)));
        }

        assertThat(alarms).isLessThanOrEqualTo(1 + SETS / 20);
        for (double level : List.of(0.01, 0.05, 0.25)) {
            double limit = level + 3 * Math.sqrt(level / pValues.size());
            assertThat(share(pValues, level)).isLessThan(limit);
            assertThat(share(central, level)).isLessThan(limit);
        }
    }

    private static double share(List<Double> pValues, double level) {
        return pValues.stream().filter(pValue -> pValue <= level).count() / (double) pValues.size();
    }
}
