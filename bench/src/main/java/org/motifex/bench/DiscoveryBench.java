package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.motifex.api.InputException;

/** Times {@code discover} on up to three sets of peaks: beside peers on the two smaller, and alone on the largest. */
final class DiscoveryBench {
    private static final String SMALL = "small";
    private static final String MEDIUM = "medium";
    private static final String LARGE = "large";

    /** A program on one set, and how often it is timed. */
    private record Entry(Contender contender, int rounds) {}

    private final Map<String, Path> sets = new LinkedHashMap<>();
    private final Command motifex;
    private final Consumer<String> progress;
    private final Map<String, Command> peers;
    private final List<String> once;
    private final int rounds;
    private final int peerRounds;

    /**
     * Reads and checks the options.
     *
     * @param launcher the program {@code motifex}
     * @param progress takes a line after each run
     */
    DiscoveryBench(Options options, Command launcher, Consumer<String> progress) {
        this.progress = progress;
        motifex = launcher.with("discover", "--quiet");
        for (String size : List.of(SMALL, MEDIUM, LARGE)) {
            if (!options.all("--" + size).isEmpty()) {
                sets.put(size, options.file("--" + size));
            }
        }
        peers = options.peers();
        once = options.all("--once");
        rounds = options.count("--rounds", 3);
        peerRounds = options.count("--peer-rounds", rounds);
        options.rejectUnread();
        if (sets.isEmpty()) {
            throw new InputException("there are no peaks", "give --small FILE, --medium FILE or --large FILE");
        }
        for (String name : once) {
            if (!peers.containsKey(name)) {
                throw new InputException("--once names no peer", "add --peer " + name + "=COMMAND");
            }
        }
    }

    /** A table for the small set, and one for the others, whose ratios are to Motifex on the medium set. */
    String run() throws IOException, InterruptedException {
        motifex.with(sets.values().iterator().next()).run();
        List<String> tables = new ArrayList<>();
        for (List<Entry> entries : List.of(entries(SMALL), entries(MEDIUM, LARGE))) {
            if (!entries.isEmpty()) {
                tables.add(table(entries));
            }
        }
        return String.join("\n", tables);
    }

    private List<Entry> entries(String... sizes) {
        List<Entry> entries = new ArrayList<>();
        for (String size : sizes) {
            Path peaks = sets.get(size);
            if (peaks == null) {
                continue;
            }
            entries.add(new Entry(new WholeProcess("motifex, " + size, motifex.with(peaks)), rounds));
            if (!size.equals(LARGE)) {
                peers.forEach((name, peer) -> entries.add(new Entry(
                        new WholeProcess(name + ", " + size, peer.with(peaks)), once.contains(name) ? 1 : peerRounds)));
            }
        }
        return entries;
    }

    /** Runs the programs in turn, so that a slow spell of the machine falls on all alike. */
    private String table(List<Entry> entries) throws IOException, InterruptedException {
        Results results = new Results();
        for (int round = 1; round <= Math.max(rounds, peerRounds); round++) {
            for (Entry entry : entries) {
                if (round <= entry.rounds()) {
                    Contender contender = entry.contender();
                    Measurement run = contender.time();
                    results.add(contender, run);
                    progress.accept(
                            String.format(Locale.ROOT, "round %d: %s %.3f s", round, contender.name(), run.seconds()));
                }
            }
        }
        return results.table();
    }
}
