package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.motifex.api.model.Score;

/**
 * The product, timed as a whole process that writes TSV to a file.
 *
 * @param scan the command, less its output
 * @param reader adds the hit in the fields of one line to a digest
 */
record Motifex(String name, Command scan, Path output, BiConsumer<String[], HitDigest> reader) implements Contender {

    /** Reads a scored hit in a file of one record. */
    static void scoredHit(String[] fields, HitDigest digest) {
        digest.add(fields[4], fields[3].charAt(0), Long.parseLong(fields[1]), Score.of(Double.parseDouble(fields[6])));
    }

    /** Reads a hit in one of many records. */
    static void placedHit(String[] fields, HitDigest digest) {
        digest.add(fields[4], fields[0], Long.parseLong(fields[1]), Long.parseLong(fields[2]));
    }

    /** The peers, taken as launchers of other builds that scan with the same arguments. */
    static List<Contender> builds(Options options, List<Object> arguments, Path scratch) {
        List<Contender> builds = new ArrayList<>();
        options.peers()
                .forEach((name, launcher) -> builds.add(new Motifex(
                        name,
                        launcher.with("scan", "--quiet").with(arguments.toArray()),
                        scratch.resolve("peer.tsv"),
                        Motifex::placedHit)));
        return builds;
    }

    @Override
    public Measurement time() throws IOException, InterruptedException {
        return scan.writing("-o", output);
    }

    @Override
    public Optional<HitDigest> hits() throws IOException {
        // sequence start end strand motif name score p_value match
        return Optional.of(HitDigest.read(output, 1, (line, digest) -> reader.accept(line.split("\t", 8), digest)));
    }
}
