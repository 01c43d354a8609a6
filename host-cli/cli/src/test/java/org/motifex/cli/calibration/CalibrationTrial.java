package org.motifex.cli.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motifex.cli.calibration.CalibrationCell.LEVEL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.motifex.cli.Run;
import org.motifex.cli.calibration.CalibrationCell.Count;
import org.motifex.cli.calibration.CalibrationCell.Share;

/** The commands that measure some motifs under one condition. Their inputs stay in the folder. */
final class CalibrationTrial {
    private static final int RESIDUES = 300_000;
    private static final int RUNS = 10;

    /** The fewest residues that a scan simulates. {@code stats} is asked for as many. */
    private static final double SIMULATED_RESIDUES = 1e7;

    private static final Pattern SUMMARY = Pattern.compile("([\\d,]+) found, (\\S+) expected by chance(.*)");
    private static final Pattern UPPER_BOUND = Pattern.compile("upper.bound");

    private final NullCondition condition;
    private final Path folder;
    private final List<Object> options;
    private final List<String> records;
    private final Path sequences;
    private final Map<String, Run> stats = new HashMap<>();
    private final Map<String, Run> statsOfOneRecord = new HashMap<>();
    private final List<Set<String>> discoveries = new ArrayList<>();

    /** Runs the commands that many motifs can share. A simulated motif is too slow for them, and is left out. */
    CalibrationTrial(NullCondition condition, List<CalibrationMotif> motifs, Path folder, long seed) {
        this.condition = condition;
        this.folder = folder;
        NullChain chain = condition.chain();
        options = condition.options(Run.file(folder, condition.name() + ".bg", chain.backgroundFile()));
        records = condition.records(chain, RESIDUES, seed);
        sequences = fasta("all", records);

        List<CalibrationMotif> computed =
                motifs.stream().filter(motif -> !isSimulated(motif)).toList();
        askStats(computed);
        int size = records.size() / RUNS;
        for (int i = 0; i < RUNS; i++) {
            Path batch = fasta("run" + i, records.subList(i * size, (i + 1) * size));
            discoveries.add(discovered(run("scan", computed, batch, "--q-value")));
        }
    }

    boolean isSimulated(CalibrationMotif motif) {
        return motif.simulated().test(condition);
    }

    /** Has {@code stats} judge motifs of one engine: in all the records, and in one, where hits are unlikely. */
    void askStats(List<CalibrationMotif> motifs) {
        Run ofAll = run("stats", motifs, sequences, "--samples=" + (int) Math.ceil(SIMULATED_RESIDUES / RESIDUES));
        Run ofOne = run("stats", motifs, fasta("first", records.subList(0, 1)), "--samples=100");
        for (CalibrationMotif motif : motifs) {
            stats.put(motif.id(), ofAll);
            statsOfOneRecord.put(motif.id(), ofOne);
        }
    }

    /** Scans for the motif alone, since a summary has one count for all motifs. */
    CalibrationCell measure(CalibrationMotif motif) {
        Run scan = run("scan", List.of(motif), sequences, "--best", "--significance", "--q-value");
        List<Double> counts = new ArrayList<>(scan.numbers("count"));
        counts.addAll(Collections.nCopies(records.size() - counts.size(), 0.0));
        double variance = varianceOfSum(counts);
        double simulated = isSimulated(motif) ? RESIDUES / SIMULATED_RESIDUES : 0;

        Matcher summary = SUMMARY.matcher(scan.err());
        assertThat(summary.find()).as(scan.err()).isTrue();
        Count ofScan = new Count(
                Long.parseLong(summary.group(1).replace(",", "")),
                Double.parseDouble(summary.group(2).replace(",", "")),
                variance,
                UPPER_BOUND.matcher(summary.group(3)).find(),
                simulated);
        Run table = stats.get(motif.id());
        Count ofStats = table == null
                ? new Count(0, 0, 0, false, 0)
                : new Count(
                        Long.parseLong(field(table, motif, "observed")),
                        Double.parseDouble(field(table, motif, "expected")),
                        variance,
                        isUpperBound(table, motif),
                        simulated);

        int significant = (int)
                scan.numbers("significance").stream().filter(p -> p <= LEVEL).count();
        List<Set<String>> runs = isSimulated(motif) ? List.of(discovered(scan)) : discoveries;
        int withDiscovery =
                (int) runs.stream().filter(ids -> ids.contains(motif.id())).count();
        return new CalibrationCell(
                ofScan, ofStats, new Share(significant, records.size()), new Share(withDiscovery, runs.size()));
    }

    /** Breaches of Markov's inequality: the chance of a hit is at most the expected number of hits. */
    List<String> impossibleChances(CalibrationMotif motif) {
        List<String> faults = new ArrayList<>();
        for (Map<String, Run> tables : List.of(statsOfOneRecord, stats)) {
            Run table = tables.get(motif.id());
            if (table != null) {
                String chance = field(table, motif, "at_least_one");
                String expected = field(table, motif, "expected");
                if (Double.parseDouble(chance) > Double.parseDouble(expected)) {
                    faults.add("at_least_one is " + chance + " but expected is " + expected + " in "
                            + field(table, motif, "length") + " residues");
                }
            }
        }
        return faults;
    }

    /** The mark is in the column {@code method} or {@code accuracy}. */
    private static boolean isUpperBound(Run table, CalibrationMotif motif) {
        return table.results()
                .lines()
                .anyMatch(row -> row.startsWith(motif.id() + "\t")
                        && UPPER_BOUND.matcher(row).find());
    }

    private Path fasta(String name, List<String> some) {
        return Run.file(folder, condition.name() + "." + name + ".fa", String.join("", some));
    }

    private Run run(String command, List<CalibrationMotif> some, Path input, String... more) {
        List<Object> line = new ArrayList<>(
                List.of(command, input, "--threads=1", "--engine", some.get(0).engine()));
        line.addAll(options);
        line.addAll(List.of(more));
        some.forEach(motif -> line.addAll(motif.option(folder)));
        Run run = Run.of(line.toArray());
        assertThat(run.status()).as("%s: %s", line, run.err()).isZero();
        return run;
    }

    private static String field(Run table, CalibrationMotif motif, String column) {
        return table.column(column).get(table.column("motif").indexOf(motif.id()));
    }

    private static Set<String> discovered(Run scan) {
        List<String> ids = scan.column("motif");
        List<Double> qValues = scan.numbers("q_value");
        return IntStream.range(0, ids.size())
                .filter(row -> qValues.get(row) < LEVEL)
                .mapToObj(ids::get)
                .collect(Collectors.toSet());
    }

    private static double varianceOfSum(List<Double> counts) {
        int n = counts.size();
        double mean = counts.stream().mapToDouble(count -> count).sum() / n;
        return counts.stream().mapToDouble(count -> Math.pow(count - mean, 2)).sum() * n / (n - 1);
    }
}
