package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.motifex.api.Parameter;
import org.motifex.api.motif.MotifSource;

/** Times {@code variants} beside a scan of the whole genome, and beside peers that get a sample of its work. */
record VariantsBench(Options options, Command launcher, Path scratch) {

    /** The table, whose ratios are to the scan, and a line for each peer. */
    String run() throws IOException, InterruptedException {
        Path motifs = options.file("--motifs");
        Path source = options.file("--genome");
        int count =
                options.get(Parameter.integer("--variants", 1, 10_000_000, "")).orElse(1_000_000);
        int peerSnvs =
                options.get(Parameter.integer("--peer-snvs", 1, 10_000_000, "")).orElse(2000);
        int peerMotifs = options.count("--peer-motifs", 20);
        double pValue = options.pValue();
        int rounds = options.count("--rounds", 3);
        int peerRounds = options.count("--peer-rounds", rounds);
        List<String> threads = options.all("--threads");
        List<String> preparations = options.all("--prepare");
        Map<String, Command> commands = options.peers();
        options.rejectUnread();

        Path fasta = scratch.resolve("genome.fa");
        Path vcf = scratch.resolve("variants.vcf");
        VariantSet set = VariantSet.draw(Genome.read(source), count);
        set.genome().writeIndexed(fasta);
        set.writeVcf(vcf);
        Command shared = Command.of("--quiet").with("-m", motifs, "-p", pValue);
        shared = threads.isEmpty() ? shared : shared.with("--threads", threads.get(threads.size() - 1));
        Contender scan = own("scan", shared.with(fasta));
        Contender variants = own("variants", shared.with("--genome", fasta, vcf));

        List<MotifSource> all = PeerMatrices.read(motifs);
        Map<Contender, Long> peers = new LinkedHashMap<>();
        if (!commands.isEmpty()) {
            Path folder = Files.createDirectory(scratch.resolve("matrices"));
            List<MotifSource> sample = VariantSet.spread(all, peerMotifs);
            List<String> snvs = set.snvs(peerSnvs, PeerMatrices.writeEach(sample, folder));
            Path list = Files.write(scratch.resolve("snvs.txt"), snvs);
            for (String preparation : preparations) {
                Command.shell(preparation).with(folder).run();
            }
            commands.forEach((name, command) -> peers.put(
                    new WholeProcess(name, command.with(folder, list, "--pvalue-cutoff", pValue)),
                    (long) snvs.size() * sample.size()));
        }

        variants.time();
        Results results = new Results();
        for (int round = 0; round < rounds; round++) {
            results.add(scan, scan.time());
            results.add(variants, variants.time());
            for (Contender peer : round < peerRounds ? peers.keySet() : List.<Contender>of()) {
                results.add(peer, peer.time());
            }
        }
        double own = results.median(variants) / count / all.size();
        StringBuilder report = new StringBuilder(results.table());
        peers.forEach((peer, pairs) -> report.append(perPair(peer.name(), results.median(peer) / pairs, own)));
        return report.toString();
    }

    /** The two commands give different results, so neither is read. */
    private Contender own(String command, Command arguments) {
        return new Motifex(
                "motifex " + command,
                launcher.with(command).with(arguments.words().toArray()),
                scratch.resolve("results.tsv"),
                (fields, digest) -> {});
    }

    private static String perPair(String peer, double seconds, double own) {
        return String.format(
                Locale.ROOT,
                "For each variant and motif, %s takes %.1f ns and motifex %.1f ns: a ratio of %.1f%n",
                peer,
                seconds * 1e9,
                own * 1e9,
                seconds / own);
    }
}
