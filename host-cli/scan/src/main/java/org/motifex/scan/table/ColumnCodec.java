package org.motifex.scan.table;

import static org.motifex.host.internal.scan.HitColumns.FIELDS;
import static org.motifex.host.internal.scan.HitColumns.FROM;
import static org.motifex.host.internal.scan.HitColumns.MOTIF_STRAND;
import static org.motifex.host.internal.scan.HitColumns.ORIGIN;
import static org.motifex.host.internal.scan.HitColumns.SCORE;
import static org.motifex.host.internal.scan.HitColumns.TO;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.motifex.files.Binary;
import org.motifex.host.internal.scan.HitColumns;
import org.motifex.host.internal.scan.HitColumns.Origin;
import org.motifex.host.internal.scan.MotifStrands;

/** Columns of hits as bytes, for a scratch file of this run. Of the residues, only the stretches with hits are kept. */
final class ColumnCodec {

    /** Hits that are nearer than this share a stretch, which takes less room than another origin. */
    private static final int GAP = 64;

    private ColumnCodec() {}

    static byte[] write(HitColumns hits) {
        List<Origin> origins = new ArrayList<>();
        List<int[]> stretches = new ArrayList<>();
        int[] fields = new int[FIELDS * hits.size()];
        int[] stretch = {0, 0};
        int before = 0;
        for (int hit = 0; hit < hits.size(); hit++) {
            int from = hits.field(hit, FROM);
            if (hit == 0 || from - GAP > stretch[1] || hits.field(hit, ORIGIN) != hits.field(hit - 1, ORIGIN)) {
                before += stretch[1] - stretch[0];
                stretch = new int[] {from, from};
                stretches.add(stretch);
                origins.add(new Origin(hits.sequence(hit), hits.start(hit) - 1 - before));
            }
            stretch[1] = Math.max(stretch[1], hits.field(hit, TO));
            fields[FIELDS * hit + FROM] = before + from - stretch[0];
            fields[FIELDS * hit + TO] = before + hits.field(hit, TO) - stretch[0];
            fields[FIELDS * hit + MOTIF_STRAND] = hits.field(hit, MOTIF_STRAND);
            fields[FIELDS * hit + SCORE] = hits.field(hit, SCORE);
            fields[FIELDS * hit + ORIGIN] = origins.size() - 1;
        }
        int residues = before + stretch[1] - stretch[0];
        byte[] named = Binary.bytes(origins, (all, out) -> Binary.writeList(all, ColumnCodec::writeOrigin, out));
        byte[] packed = new byte[Integer.BYTES * (2 + fields.length) + residues + named.length];
        ByteBuffer bytes = buffer(packed);
        bytes.asIntBuffer().put(fields.length).put(residues).put(fields);
        bytes.position(Integer.BYTES * (2 + fields.length));
        stretches.forEach(kept -> bytes.put(hits.codes(), kept[0], kept[1] - kept[0]));
        bytes.put(named);
        return packed;
    }

    static HitColumns read(byte[] bytes, MotifStrands motifStrands) throws IOException {
        ByteBuffer buffer = buffer(bytes);
        int[] fields = new int[buffer.getInt()];
        int residues = buffer.getInt();
        buffer.asIntBuffer().get(fields);
        int from = Integer.BYTES * (2 + fields.length);
        List<Origin> origins = Binary.readList(
                input -> new Origin(RecordCodec.read(input), input.readLong()),
                new DataInputStream(new ByteArrayInputStream(bytes, from + residues, bytes.length)));
        byte[] codes = Arrays.copyOfRange(bytes, from, from + residues);
        return new HitColumns(motifStrands, codes, origins.toArray(Origin[]::new), fields);
    }

    private static void writeOrigin(Origin origin, DataOutput output) throws IOException {
        RecordCodec.write(origin.record(), output);
        output.writeLong(origin.shift());
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }
}
