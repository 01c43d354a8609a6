package org.motifex.bench.kernels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.command.RecordSink;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Parsing a million residues of FASTA in 60 columns and turning them into codes, from a file in the page cache. */
@SuppressWarnings("NullAway.Init")
public class FastaEncoding extends Kernel {
    private Path file;

    @Param({"DNA", "PROTEIN"})
    Alphabet alphabet;

    @Param({"200", "1000000"})
    int recordLength;

    /** Writes the file. */
    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("motifex-bench", ".fa");
        Files.write(
                file,
                Stream.generate(() ->
                                ">record\n" + letters(alphabet, recordLength).replaceAll(".{60}", "$0\n"))
                        .limit(RESIDUES / recordLength)
                        .toList());
    }

    /** Reads every record. */
    @Benchmark
    public SequenceCounts read() {
        try (SequenceFiles files = new SequenceFiles(List.of(file), plugins, warning -> {})) {
            return files.read(alphabet, RecordSink.DISCARD);
        }
    }

    /** Removes the file. */
    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }
}
