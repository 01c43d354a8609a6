package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.motifex.api.Parameter;

/** One word with edits on both strands of a genome, beside an aligner that finds its best sites on one. */
final class EditsJob implements Job {
    private static final String EMX1_GUIDE = "GAGTCCGAGCAGAAGAAGAA";

    @Override
    public Lineup prepare(Options options, Command scan, Path scratch) throws IOException {
        String word = options.get(Parameter.text("--word", "LETTERS", "")).orElse(EMX1_GUIDE);
        int edits =
                options.get(Parameter.integer("--edits", 0, word.length(), "")).orElse(4);
        Path fasta = scratch.resolve("genome.fa");
        Genome.read(options.file("--genome")).write(options.count("--repeat", 1), fasta, scratch.resolve("genome.txt"));
        Path query = Files.writeString(scratch.resolve("word.fa"), ">word\n" + word + "\n");
        List<Contender> peers = new ArrayList<>();
        options.peersOr("edlib", "edlib-aligner")
                .forEach((name, command) -> peers.add(
                        new WholeProcess(name + " (one strand)", command.with("-m", "HW", "-k", edits, query, fasta))));
        return new Lineup(List.of("-e", "fuzzy " + word + " edits=" + edits, fasta), Motifex::placedHit, peers);
    }
}
