package org.motifex.scan.shard;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.motifex.files.Binary;

/**
 * Which share of which scan a file holds. The shards of one scan differ only in their number and their hits.
 *
 * @param release the version of Motifex that scanned
 * @param motifs a digest of the motifs, their cut-offs and p-values, the strands and the background
 * @param options a digest of the table's recipe and the plugins' options
 * @param input checksums of the records' names and residues
 */
record ShardLabel(Shard shard, long hits, String release, String motifs, String options, String input) {

    /** How the other is of another scan, in words that follow "was made"; empty if it is of the same. */
    Optional<String> difference(ShardLabel other) {
        if (!release.equals(other.release)) {
            return Optional.of("by another version of Motifex");
        }
        if (shard.count() != other.shard.count()) {
            return Optional.of("for another number of shards");
        }
        // Before the motifs, whose weights follow the input under --background input.
        if (!input.equals(other.input)) {
            return Optional.of("from other sequences");
        }
        if (!options.equals(other.options)) {
            return Optional.of("with other options");
        }
        return motifs.equals(other.motifs)
                ? Optional.empty()
                : Optional.of("with other motifs, cut-offs, strands or background");
    }

    void write(DataOutput output) throws IOException {
        output.writeInt(shard.number());
        output.writeInt(shard.count());
        output.writeLong(hits);
        for (String text : List.of(release, motifs, options, input)) {
            Binary.writeText(text, output);
        }
    }

    static ShardLabel read(DataInput input) throws IOException {
        return new ShardLabel(
                new Shard(input.readInt(), input.readInt()),
                input.readLong(),
                Binary.readText(input),
                Binary.readText(input),
                Binary.readText(input),
                Binary.readText(input));
    }
}
