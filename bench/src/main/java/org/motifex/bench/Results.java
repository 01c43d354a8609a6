package org.motifex.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;

/** The runs of each program. The first program to be added is the one that the others are compared with. */
final class Results {
    private final Map<Contender, List<Measurement>> runs = new LinkedHashMap<>();
    private final Map<Contender, String> hits = new HashMap<>();

    void add(Contender contender, Measurement run) {
        runs.computeIfAbsent(contender, unused -> new ArrayList<>()).add(run);
    }

    void found(Contender contender, long count) {
        hits.put(contender, Long.toString(count));
    }

    double median(Contender contender) {
        return median(sortedSeconds(Objects.requireNonNull(runs.get(contender))));
    }

    String table() {
        StringBuilder table = new StringBuilder(String.format(
                "%-28s %4s %10s %9s %9s %9s %7s %9s%n",
                "program", "runs", "hits", "median_s", "least_s", "most_s", "ratio", "peak_MiB"));
        double reference = median(sortedSeconds(runs.values().iterator().next()));
        runs.forEach((contender, own) -> table.append(row(contender, own, reference)));
        return table.toString();
    }

    private String row(Contender contender, List<Measurement> own, double reference) {
        double[] seconds = sortedSeconds(own);
        OptionalLong peak =
                own.stream().flatMapToLong(run -> run.peakKilobytes().stream()).max();
        return String.format(
                Locale.ROOT,
                "%-28s %4d %10s %9.3f %9.3f %9.3f %7.2f %9s%n",
                contender.name(),
                seconds.length,
                hits.getOrDefault(contender, "-"),
                median(seconds),
                seconds[0],
                seconds[seconds.length - 1],
                median(seconds) / reference,
                peak.isPresent() ? Long.toString(peak.getAsLong() / 1024) : "-");
    }

    private static double[] sortedSeconds(List<Measurement> runs) {
        return runs.stream().mapToDouble(Measurement::seconds).sorted().toArray();
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
