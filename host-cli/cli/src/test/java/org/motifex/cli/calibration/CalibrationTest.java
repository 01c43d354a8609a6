package org.motifex.cli.calibration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.motifex.cli.Run;
import org.motifex.cli.calibration.CalibrationCell.Count;
import org.motifex.cli.calibration.CalibrationCell.Share;

/**
 * Holds the figures of the command line against what happens in sequence with no motif in it.
 *
 * <p>{@code -Dcalibration=full} runs every condition, and {@code -Dcalibration.seed=N} draws other sequences. The
 * inputs and the table of results are left in target/calibration. {@code -Dcalibration.motif=ID} runs only the motifs
 * whose IDs start so, beside the plain word.
 */
class CalibrationTest {
    private static final boolean FULL = "full".equals(System.getProperty("calibration"));
    private static final String ONLY = System.getProperty("calibration.motif", "");
    private static final long SEED = Long.getLong("calibration.seed", 1);

    /** Between them, these have every level of every factor. */
    private static final Set<String> QUICK = Set.of(
            "dna_uniform_clean_short_both-strands_lines",
            "dna_uniform_masked_long_both-strands_lines",
            "dna_order-2_N-riddled_short_one-strand_circles",
            "protein_uniform_N-riddled_short_one-strand_lines");

    /** {@code stats} is slow to simulate, so it does so under one condition in this many. Odd, to vary every factor. */
    private static final int SIMULATED_STATS_STRIDE = 7;

    @TestFactory
    @Timeout(value = 15, unit = TimeUnit.MINUTES) // the full cross outlasts the default
    Stream<DynamicTest> noiseIsAsCommonAsTheFiguresSay() throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "calibration"));
        Map<CalibrationMotif, Results> results = new LinkedHashMap<>();
        List<NullCondition> conditions = NullCondition.all();
        for (int i = 0; i < conditions.size(); i++) {
            if (FULL || QUICK.contains(conditions.get(i).name())) {
                measure(conditions.get(i), FULL && i % SIMULATED_STATS_STRIDE == 0, folder, results);
            }
        }
        Files.writeString(folder.resolve("table.md"), table(results));
        return results.entrySet().stream()
                .map(row -> dynamicTest(
                        row.getKey().id(),
                        () -> assertThat(row.getValue().faults())
                                .withFailMessage(() -> row.getKey().id() + " is not calibrated:\n"
                                        + String.join("\n", row.getValue().faults()))
                                .isEmpty()));
    }

    @Test
    void everyMotifClassIsCalibrated() {
        Run plugins = Run.of("plugins");
        List<String> kinds = plugins.column("kind");
        List<String> names = plugins.column("name");
        List<String> classes = IntStream.range(0, kinds.size())
                .filter(row -> kinds.get(row).equals("motif-class"))
                .mapToObj(names::get)
                .toList();

        assertThat(CalibrationMotif.ALL)
                .map(motif -> motif.text().substring(0, motif.text().indexOf(' ')))
                .containsAll(classes);
    }

    private static void measure(
            NullCondition condition, boolean simulateStats, Path folder, Map<CalibrationMotif, Results> results) {
        List<CalibrationMotif> motifs = CalibrationMotif.ALL.stream()
                .filter(motif -> motif.protein() == condition.protein()
                        && (motif.id().startsWith(ONLY) || motif.id().equals("exact")))
                .toList();
        if (motifs.isEmpty()) {
            return;
        }
        CalibrationTrial trial = new CalibrationTrial(condition, motifs, folder, SEED);
        for (CalibrationMotif motif : motifs) {
            if (simulateStats && trial.isSimulated(motif)) {
                trial.askStats(List.of(motif));
            }
            results.computeIfAbsent(motif, first -> new Results())
                    .add(condition, trial.measure(motif), trial.impossibleChances(motif));
        }
    }

    private static String table(Map<CalibrationMotif, Results> results) {
        return """
                | motif | found / expected | worst | error detected | significant records | runs, q < 0.05 | faults |
                | --- | --- | --- | --- | --- | --- | --- |
                """
                + results.entrySet().stream()
                        .map(row -> "| " + row.getKey().id() + " | "
                                + row.getValue().columns() + " |\n")
                        .collect(joining());
    }

    /** One motif's cells. Pools of cells are judged too, since they show errors too small for any one cell. */
    private static final class Results {
        private final Map<String, CalibrationCell> cells = new LinkedHashMap<>();
        private final Map<String, CalibrationCell> pools = new LinkedHashMap<>();
        private final List<String> impossibleChances = new ArrayList<>();

        void add(NullCondition condition, CalibrationCell cell, List<String> impossible) {
            cells.put(condition.name(), cell);
            condition.levels().forEach(level -> pools.merge("all " + level, cell, CalibrationCell::plus));
            impossible.forEach(fault -> impossibleChances.add(condition.name() + ": " + fault));
        }

        List<String> faults() {
            List<String> faults = new ArrayList<>(impossibleChances);
            for (Map<String, CalibrationCell> group : List.of(cells, pools, Map.of("all conditions", total()))) {
                group.forEach((name, cell) -> cell.faults().forEach(fault -> faults.add(name + ": " + fault)));
            }
            return faults;
        }

        private CalibrationCell total() {
            return cells.values().stream().reduce(CalibrationCell::plus).orElseThrow();
        }

        /** The worst figures are those of a pool, since the worst of many small cells is mostly noise. */
        String columns() {
            Count all = total().scan();
            double worstRatio = pools.values().stream()
                    .flatMap(pool -> Stream.of(pool.scan(), pool.stats()))
                    .filter(count -> count.expected() > 0 || count.observed() > 0)
                    .map(Count::ratio)
                    .max(Comparator.comparingDouble(ratio -> Math.abs(Math.log(ratio))))
                    .orElseThrow();
            return String.format(
                    Locale.ROOT,
                    "%.3f%s | %.2f | %.0f%% | %.1f%% | %.1f%% | %d",
                    all.ratio(),
                    all.bound() ? " (bound)" : "",
                    worstRatio,
                    100 * all.detectableError(),
                    highestPercentage(pools.values().stream().map(CalibrationCell::records)),
                    highestPercentage(pools.values().stream().map(CalibrationCell::runs)),
                    faults().size());
        }

        private static double highestPercentage(Stream<Share> shares) {
            return 100 * shares.mapToDouble(Share::value).max().orElseThrow();
        }
    }
}
