package org.motifex.bench;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.api.discovery.Finding;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.host.SearchBuilder;

/** How often each discovery method recovers a planted motif, and how often it finds one where there is none. */
final class PlantedBench {
    private static final List<String> METHODS = List.of("consensus", "words", "differential");
    private static final List<Double> CHANGE_RATES = List.of(0.0, 0.1, 0.2, 0.3);
    private static final double SIGNIFICANT = 0.05;

    private final org.motifex.host.Motifex motifex = org.motifex.host.Motifex.load();
    private final List<String> methods;
    private final int sets;
    private final int randomSets;
    private final Random random;

    PlantedBench(Options options) {
        List<String> chosen = options.all("--method");
        methods = chosen.isEmpty() ? METHODS : chosen;
        sets = options.count("--sets", 20);
        randomSets = options.count("--random-sets", 100);
        random = new Random(options.count("--seed", 1));
        options.rejectUnread();
    }

    /** Two tables in Markdown. The sets are the same for every method, whichever others run. */
    String run() {
        StringBuilder text = new StringBuilder(header("layout | letters changed", ": sets | %s: sites"));
        for (boolean aligned : new boolean[] {true, false}) {
            for (double rate : CHANGE_RATES) {
                List<PlantedSet> planted = Stream.generate(() -> PlantedSet.of(random, rate, aligned))
                        .limit(sets)
                        .toList();
                text.append("| " + layout(aligned) + " | " + percent(rate) + " |");
                methods.forEach(method -> text.append(recovery(method, aligned, planted)));
                text.append('\n');
            }
        }
        text.append('\n').append(header("random sets, searched as", ": p < " + SIGNIFICANT));
        List<List<String>> noise = Stream.generate(() -> PlantedSet.noise(random))
                .limit(randomSets)
                .toList();
        for (boolean aligned : new boolean[] {true, false}) {
            text.append("| " + layout(aligned) + " |");
            methods.forEach(method -> text.append(falseAlarms(method, aligned, noise)));
            text.append('\n');
        }
        return text.toString();
    }

    private String recovery(String method, boolean aligned, List<PlantedSet> planted) {
        int recovered = 0;
        double copies = 0;
        for (PlantedSet set : planted) {
            long found = set.recoveredBy(
                    best(method, aligned, set.sequences()).map(Finding::sites).orElse(List.of()));
            recovered += 2 * found >= PlantedSet.SEQUENCES ? 1 : 0;
            copies += (double) found;
        }
        return " " + recovered + " of " + sets + " | " + percent(copies / sets / PlantedSet.SEQUENCES) + " |";
    }

    private String falseAlarms(String method, boolean aligned, List<List<String>> noise) {
        long alarms = noise.stream()
                .flatMap(sequences -> best(method, aligned, sequences).stream())
                .filter(finding -> finding.pValue().doubleValue() < SIGNIFICANT)
                .count();
        return " " + alarms + " of " + randomSets + " |";
    }

    private Optional<Finding> best(String method, boolean aligned, List<String> sequences) {
        SearchBuilder search = motifex.search(Alphabet.DNA)
                .strand(Strand.FORWARD)
                .threads(1)
                .option("width", Integer.toString(PlantedSet.WIDTH));
        if (method.equals("words")) {
            int window = aligned ? PlantedSet.WIDTH + PlantedSet.ALIGNED_STARTS - 1 : PlantedSet.LENGTH;
            search.option("window", Integer.toString(window)).option("mismatches", "2");
        }
        return search
                .discover(
                        method,
                        sequences.stream()
                                .map(letters -> Chunk.of(Alphabet.DNA, letters).asSequence())
                                .toList())
                .findings()
                .stream()
                .findFirst();
    }

    /** The head of a table: its first columns, and then those of each method, whose name fills any {@code %s}. */
    private String header(String first, String each) {
        String names = methods.stream()
                .map(method -> method + each.replace("%s", method))
                .collect(Collectors.joining(" | ", "| " + first + " | ", " |"));
        return names + "\n" + names.replaceAll("[^|]+", " --- ") + "\n";
    }

    private static String layout(boolean aligned) {
        return aligned ? "aligned" : "unaligned";
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
