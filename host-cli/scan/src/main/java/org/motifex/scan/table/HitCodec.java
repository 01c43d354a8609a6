package org.motifex.scan.table;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitPart;
import org.motifex.api.sequence.Strand;
import org.motifex.files.Binary;
import org.motifex.toolkit.MotifIndex;

/** Hits as bytes, without loss. Shard files hold these, so a change needs a new version of their format. */
public final class HitCodec {
    private static final List<Strand> STRANDS = List.of(Strand.values());

    private final MotifIndex motifs;

    /** A codec for the hits of a source. Threads may share it. */
    public HitCodec(HitSource source) {
        this.motifs = new MotifIndex(source.motifs());
    }

    /** Writes one hit. */
    public void write(Hit hit, DataOutput output) throws IOException {
        RecordCodec.write(hit.sequence(), output);
        output.writeLong(hit.start());
        output.writeLong(hit.end());
        output.writeByte(STRANDS.indexOf(hit.strand()));
        output.writeInt(motifs.of(hit));
        output.writeInt(hit.thousandths());
        Binary.writeProbability(hit.pValue(), output);
        Binary.writeText(hit.match(), output);
        Binary.writeList(hit.parts(), HitCodec::writePart, output);
        Binary.writeList(hit.extras(), Binary::writeText, output);
    }

    /** Reads one hit. */
    public Hit read(DataInput input) throws IOException {
        return new Hit(
                RecordCodec.read(input),
                input.readLong(),
                input.readLong(),
                STRANDS.get(input.readByte()),
                motifs.motif(input.readInt()),
                input.readInt(),
                Binary.readProbability(input),
                Binary.readText(input),
                Binary.readList(HitCodec::readPart, input),
                Binary.readList(Binary::readText, input));
    }

    private static void writePart(HitPart part, DataOutput output) throws IOException {
        Binary.writeText(part.name(), output);
        output.writeLong(part.start());
        output.writeLong(part.end());
    }

    private static HitPart readPart(DataInput input) throws IOException {
        return new HitPart(Binary.readText(input), input.readLong(), input.readLong());
    }
}
