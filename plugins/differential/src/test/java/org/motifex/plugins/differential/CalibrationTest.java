package org.motifex.plugins.differential;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.api.sequence.Alphabet;

/** Searches in noise of mixed GC content. The property {@code calibration.scale} multiplies the number of sets. */
class CalibrationTest {
    private static final Path FIGURES = Path.of("target", "calibration.txt");
    private static final int SCALE = Integer.getInteger("calibration.scale", 1);

    /** Up to 100 peaks are judged by permutation, and more by holding some out. Controls are half as long as peaks. */
    @ParameterizedTest
    @CsvSource({
        "DNA, 300, 0, 100, 20",
        "DNA, 300, 400, 100, 20",
        "DNA, 15, 0, 40, 20",
        "DNA, 15, 30, 40, 20",
        "PROTEIN, 150, 150, 100, 20"
    })
    void aboutOneSetInTwentyAtMostHasAMotif(
            Alphabet alphabet, int peaks, int controls, int length, int least, TestInfo test) throws IOException {
        int sets = least * SCALE;
        long positive = IntStream.range(0, sets)
                .filter(seed -> {
                    Sets noise = new Sets(alphabet, seed);
                    List<String> others = noise.noise(controls, length / 2);
                    return !noise.search(noise.noise(peaks, length), others).isEmpty();
                })
                .count();

        assertAboutOneInTwentyAtMost(positive, sets, test);
    }

    @Test
    void erasingATrueMotifLeavesNoFalseOne(TestInfo test) throws IOException {
        int sets = 20 * SCALE;
        long positive = IntStream.range(0, sets)
                .filter(seed -> {
                    Sets noise = new Sets(Alphabet.DNA, seed);
                    return noise.search(noise.plant(noise.noise(300, 60), "GCCCCGCCCCGG", 0.8), List.of())
                                    .size()
                            != 1;
                })
                .count();

        assertAboutOneInTwentyAtMost(positive, sets, test);
    }

    private static void assertAboutOneInTwentyAtMost(long positive, int sets, TestInfo test) throws IOException {
        Files.writeString(FIGURES, positive + " of " + sets + ": " + test.getDisplayName() + "\n", CREATE, APPEND);
        assertThat(positive).isLessThanOrEqualTo((long) (0.05 * sets + 2.5 * Math.sqrt(0.05 * sets)));
    }
}
