package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.motifex.api.InputException;

/** The entry point: {@code compare JOB --option value ...}. */
public final class Compare {

    private static final Map<String, Job> JOBS = Map.of(
            "matrices",
            new MatrixJob(),
            "words",
            new WordJob(),
            "edits",
            new EditsJob(),
            "guides",
            new GuidesJob(),
            "collection",
            new CollectionJob(),
            "prosite",
            new PrositeJob(),
            "peaks",
            new PeaksJob(),
            "stream",
            new StreamJob());

    private Compare() {}

    /** Runs one job. The script sets {@code bench.bin} to the launchers' folder, and {@code bench.scratch}. */
    public static void main(String[] arguments) throws InterruptedException {
        try {
            System.out.print(run(List.of(arguments)));
        } catch (InputException e) {
            System.err.println("compare: " + e.getMessage());
            System.exit(1);
        } catch (IOException e) {
            System.err.println("compare: " + e);
            System.exit(1);
        }
    }

    private static String run(List<String> arguments) throws IOException, InterruptedException {
        String name = arguments.isEmpty() ? "" : arguments.get(0);
        Set<String> names = new TreeSet<>(JOBS.keySet());
        names.addAll(List.of("planted", "discover", "enrich", "compare", "dinucleotides", "variants", "expressions"));
        if (!names.contains(name)) {
            throw new InputException(
                    "the first argument must be a job", "name one of " + names + ", and see bench/README.md");
        }
        Options options = Options.parse(arguments.subList(1, arguments.size()));
        Path bin = Path.of(System.getProperty("bench.bin"));
        Path scratch = Path.of(System.getProperty("bench.scratch"));
        return switch (name) {
            case "planted" -> new PlantedBench(options).run();
            case "discover" ->
                new DiscoveryBench(options, Command.of(bin.resolve("motifex").toString()), System.err::println).run();
            case "enrich", "compare", "dinucleotides" -> new CommandBench(options, bin, scratch).run(name);
            case "variants" ->
                new VariantsBench(options, Command.of(bin.resolve("motifex").toString()), scratch).run();
            case "expressions" -> {
                Path folder = Path.of(System.getProperty("bench.folder"));
                yield new ExpressionsBench(
                                options, Command.of(bin.resolve("motifex").toString()), folder, scratch)
                        .run();
            }
            default -> compare(Objects.requireNonNull(JOBS.get(name)), options, bin, scratch);
        };
    }

    private static String compare(Job job, Options options, Path bin, Path scratch)
            throws IOException, InterruptedException {
        int rounds = options.count("--rounds", 3);
        int peerRounds = options.count("--peer-rounds", rounds);
        Map<String, String> settings = options.named("--variant", "SETTINGS");
        Map<String, String> shared = new LinkedHashMap<>();
        for (String option : List.of("--threads", "--engine")) {
            options.all(option).forEach(value -> shared.put(option, value));
        }
        Command scan = Variant.parse("").scan(bin, shared);
        Job.Lineup lineup = job.prepare(options, scan, scratch);
        options.rejectUnread();

        Object[] task = lineup.arguments().toArray();
        Motifex motifex =
                new Motifex("motifex (whole process)", scan.with(task), scratch.resolve("hits.tsv"), lineup.reader());
        List<Motifex> variants = new ArrayList<>();
        for (Map.Entry<String, String> named : settings.entrySet()) {
            Variant variant = Variant.parse(named.getValue());
            variant.warmUp(bin);
            variants.add(new Motifex(
                    "motifex, " + named.getKey(),
                    variant.scan(bin, shared).with(task),
                    scratch.resolve("variant.tsv"),
                    lineup.reader()));
        }
        return new Contest(motifex, variants, lineup.peers(), System.err::println).run(rounds, peerRounds);
    }
}
