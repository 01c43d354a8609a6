package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.InputException;

/** Everyday expressions, each in a run of its own beside Python's {@code re}. */
final class ExpressionsBench {

    /**
     * A line of expressions.tsv.
     *
     * @param input {@code genome} or {@code proteome}
     * @param retry how much longer than the first match of {@code re} the longest may be
     */
    record Case(String name, String input, int copies, int retry, String expression) {
        static Case parse(String line) {
            String[] fields = line.split("\t", -1);
            return new Case(fields[0], fields[1], Integer.parseInt(fields[2]), Integer.parseInt(fields[3]), fields[4]);
        }
    }

    /** The script expressions.py, timed as a whole process. */
    private record Python(String name, Command search, Path output) implements Contender {
        @Override
        public Measurement time() throws IOException, InterruptedException {
            return search.writing("-o", output);
        }

        @Override
        public Optional<HitDigest> hits() throws IOException {
            return Optional.of(HitDigest.read(output, 0, (line, digest) -> addHit(line.split("\t", 5), digest)));
        }
    }

    private final Options options;
    private final Command motifex;
    private final Path folder;
    private final Path scratch;

    /** The folder holds expressions.tsv and expressions.py. */
    ExpressionsBench(Options options, Command motifex, Path folder, Path scratch) {
        this.options = options;
        this.motifex = motifex;
        this.folder = folder;
        this.scratch = scratch;
    }

    /** The cases with some names, or all if there are no names. */
    static List<Case> cases(Path table, List<String> names) throws IOException {
        List<Case> all =
                Files.readAllLines(table).stream().skip(1).map(Case::parse).toList();
        List<String> known = all.stream().map(Case::name).toList();
        if (!known.containsAll(names)) {
            throw new InputException("--only names no expression", "name one of " + known);
        }
        return all.stream()
                .filter(one -> names.isEmpty() || names.contains(one.name()))
                .toList();
    }

    String run() throws IOException, InterruptedException {
        List<Case> cases = cases(folder.resolve("expressions.tsv"), options.all("--only"));
        int rounds = options.count("--rounds", 3);
        int repeat = options.count("--repeat", 0);
        Map<String, Command> peers = options.peersOr("re", "python3");
        Genome genome = Genome.read(options.file("--genome"));
        String proteome = PrositeJob.standardProteins(options.file("--proteome"), 1);
        options.rejectUnread();

        StringBuilder table = new StringBuilder(String.format(
                "%-18s %6s %8s %9s %-8s %7s %6s%n",
                "expression", "copies", "hits", "motifex_s", "peer", "peer_s", "ratio"));
        for (Case one : cases) {
            int copies = repeat > 0 ? repeat : one.copies();
            Path fasta = scratch.resolve(one.input() + copies + ".fa");
            if (!Files.exists(fasta) && one.input().equals("genome")) {
                genome.write(copies, fasta, scratch.resolve("genome.txt"));
            } else if (!Files.exists(fasta)) {
                Files.writeString(fasta, renamedCopies(proteome, copies));
            }
            List<Contender> others = new ArrayList<>();
            peers.forEach((name, python) -> others.add(new Python(
                    name,
                    python.with(folder.resolve("expressions.py"), one.expression(), one.input(), one.retry(), fasta),
                    scratch.resolve("peer.tsv"))));
            Motifex own = new Motifex(
                    one.name(),
                    motifex.with("scan", "-e", "regex " + one.expression(), fasta),
                    scratch.resolve("hits.tsv"),
                    ExpressionsBench::addHit);
            table.append(rows(own, others, copies, rounds));
        }
        return table.toString();
    }

    /** Copies of some records, each with a name of its own. */
    static String renamedCopies(String records, int copies) {
        StringBuilder all = new StringBuilder();
        for (int copy = 1; copy <= copies; copy++) {
            all.append(records.replaceAll("(?m)^>", ">" + copy + "_")).append(records.endsWith("\n") ? "" : "\n");
        }
        return all.toString();
    }

    private static String rows(Motifex own, List<Contender> peers, int copies, int rounds)
            throws IOException, InterruptedException {
        Contest contest = new Contest(own, List.of(), peers, System.err::println);
        Results results = new Results();
        results.add(own, own.time());
        HitDigest expected = own.hits().orElseThrow();
        for (int round = 1; round <= rounds; round++) {
            if (round > 1) {
                results.add(own, own.time());
            }
            for (Contender peer : peers) {
                results.add(peer, peer.time());
                if (round == 1) {
                    contest.agreed(peer, peer.hits().orElseThrow(), expected);
                }
            }
        }
        StringBuilder rows = new StringBuilder();
        for (Contender peer : peers) {
            rows.append(String.format(
                    Locale.ROOT,
                    "%-18s %6d %8d %9.3f %-8s %7.3f %6.2f%n",
                    own.name(),
                    copies,
                    expected.count(),
                    results.median(own),
                    peer.name(),
                    results.median(peer),
                    results.median(peer) / results.median(own)));
        }
        return rows.toString();
    }

    /** Both programs begin a line with the record, start, end and strand. */
    private static void addHit(String[] fields, HitDigest digest) {
        digest.add("the strand " + fields[3], fields[0], Long.parseLong(fields[1]), Long.parseLong(fields[2]));
    }
}
