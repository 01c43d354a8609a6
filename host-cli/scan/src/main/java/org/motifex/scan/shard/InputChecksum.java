package org.motifex.scan.shard;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.host.internal.sequence.SequenceCounts;

/** Sums the names and residues of records, so that neither a file's name nor its compression or layout counts. */
final class InputChecksum implements RecordSink {
    /** Two polynomials give 64 bits, and processors have instructions for both. */
    private final List<Checksum> sums = List.of(new CRC32(), new CRC32C());

    @Override
    public void begin(SequenceRecord record) {
        // No name holds a line end, and no code is as high as '>'.
        byte[] header = (">" + record.name() + "\n" + record.offset() + " " + record.circumference() + "\n")
                .getBytes(StandardCharsets.UTF_8);
        codes(header, header.length);
    }

    @Override
    public void codes(byte[] codes, int count) {
        for (Checksum sum : sums) {
            sum.update(codes, 0, count);
        }
    }

    String value(SequenceCounts counts) {
        return sums.stream().map(Checksum::getValue).toList() + " " + counts.residues() + " " + counts.gaps();
    }
}
