package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.InputException;

/** The patterns of a prosite.dat on the proteins that hold only the 20 standard letters. */
final class PrositeJob implements Job {

    @Override
    public Lineup prepare(Options options, Command scan, Path scratch) throws IOException {
        Path motifs = options.file("--motifs");
        Path fasta = scratch.resolve("proteome.fa");
        Files.writeString(fasta, standardProteins(options.file("--proteome"), options.count("--every", 1)));

        List<Contender> peers = new ArrayList<>();

        options.peersOr("ps_scan", "ps_scan.pl")
                .forEach((name, command) -> peers.add(new PsScan(
                        name, command.with("-r", "-o", "pff", "-d", motifs, fasta), scratch.resolve("hits.pff"))));
        return new Lineup(List.of("-m", motifs, fasta), Motifex::placedHit, peers);
    }

    static String standardProteins(Path proteome, int every) throws IOException {
        String[] records = Files.readString(proteome).split("(?m)^(?=>)", -1);
        List<String> kept = IntStream.range(0, records.length)
                .filter(index -> index % every == 0)
                .mapToObj(index -> records[index])
                .filter(record -> record.matches(">.*\\R[ACDEFGHIKLMNPQRSTVWY\\s]+"))
                .toList();
        if (kept.isEmpty()) {
            throw new InputException(proteome + " has no protein of the 20 standard letters", "give upper-case FASTA");
        }
        System.err.println("Using " + kept.size() + " of " + records.length + " proteins");
        return String.join("", kept);
    }
}
