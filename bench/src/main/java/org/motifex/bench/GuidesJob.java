package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.motifex.api.Parameter;

/** A library of random guides with mismatches on both strands of a genome, beside other builds of Motifex. */
final class GuidesJob implements Job {

    @Override
    public Lineup prepare(Options options, Command scan, Path scratch) throws IOException {
        int count = options.get(Parameter.integer("--guides", 1, 1_000_000, "")).orElse(100_000);
        int length = options.count("--length", 20);
        int mismatches =
                options.get(Parameter.integer("--mismatches", 0, length, "")).orElse(3);
        Path guides = Files.writeString(scratch.resolve("guides.fa"), guides(count, length, mismatches));
        List<Object> arguments = List.of("-m", guides, options.file("--genome"));
        return new Lineup(arguments, Motifex::placedHit, Motifex.builds(options, arguments, scratch));
    }

    static String guides(int count, int length, int mismatches) {
        Random random = new Random(1);
        StringBuilder fasta = new StringBuilder();
        for (int guide = 1; guide <= count; guide++) {
            fasta.append(">g" + guide + " mismatches=" + mismatches + "\n");
            random.ints(length, 0, 4).forEach(base -> fasta.append("ACGT".charAt(base)));
            fasta.append('\n');
        }
        return fasta.toString();
    }
}
