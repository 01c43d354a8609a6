package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.motifex.api.Parameter;

/** Times {@code enrich}, {@code compare} or a scan beside peers, as whole processes. Results are not compared. */
record CommandBench(Options options, Path bin, Path scratch) {

    /** Runs one of the three jobs, and returns its table. */
    String run(String job) throws IOException, InterruptedException {
        Path motifs = options.file("--motifs");
        boolean scan = job.equals("dinucleotides");
        Command motifex = Command.of(bin.resolve("motifex").toString(), scan ? "scan" : job, "--quiet")
                .with("-m", motifs);
        Path second = job.equals("enrich") ? peaks() : scan ? options.file("--genome") : motifs;
        Contender own = new WholeProcess(
                "motifex", job.equals("compare") ? motifex.with("--targets", second) : motifex.with(second));
        List<Contender> peers = new ArrayList<>();
        options.peers().forEach((name, command) -> peers.add(new WholeProcess(name, command.with(motifs, second))));
        int rounds = options.count("--rounds", 3);
        int peerRounds = options.count("--peer-rounds", rounds);
        options.rejectUnread();

        own.time();
        Results results = new Results();
        for (int round = 0; round < rounds; round++) {
            results.add(own, own.time());
            for (Contender peer : round < peerRounds ? peers : List.<Contender>of()) {
                results.add(peer, peer.time());
            }
        }
        return results.table();
    }

    /** The peaks that were given, or else pieces of a genome. */
    private Path peaks() throws IOException {
        if (options.all("--genome").isEmpty()) {
            return options.file("--sequences");
        }
        Path file = scratch.resolve("peaks.fa");
        int count = options.get(Parameter.integer("--peaks", 1, 10_000_000, "")).orElse(50_000);
        Genome.writeRecords(Genome.read(options.file("--genome")).cut(count, options.count("--length", 100)), file);
        return file;
    }
}
