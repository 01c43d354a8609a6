package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        if (!arguments.isEmpty() && arguments.get(0).equals("planted")) {
            return new PlantedBench(Options.parse(arguments.subList(1, arguments.size()))).run();
        }
        if (!arguments.isEmpty() && Set.of("enrich", "compare").contains(arguments.get(0))) {
            Options options = Options.parse(arguments.subList(1, arguments.size()));
            return new CommandBench(
                            options,
                            Path.of(System.getProperty("bench.bin")),
                            Path.of(System.getProperty("bench.scratch")))
                    .run(arguments.get(0));
        }
        Job job = arguments.isEmpty() ? null : JOBS.get(arguments.get(0));
        if (job == null) {
            throw new InputException(
                    "the first argument must be a job",
                    "name planted, enrich, compare or one of " + new TreeSet<>(JOBS.keySet())
                            + ", and see bench/README.md");
        }
        return compare(job, Options.parse(arguments.subList(1, arguments.size())));
    }

    private static String compare(Job job, Options options) throws IOException, InterruptedException {
        Path bin = Path.of(System.getProperty("bench.bin"));
        Path scratch = Path.of(System.getProperty("bench.scratch"));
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
