package org.motifex.scan.shard;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.motifex.api.Settings;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Ambiguity;
import org.motifex.files.Binary;
import org.motifex.files.Output;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.scan.Scan;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.scan.table.HitCodec;
import org.motifex.scan.table.HitOutlet;
import org.motifex.scan.table.HitSignificance;
import org.motifex.scan.table.HitSource;
import org.motifex.scan.table.HitTable;
import org.motifex.scan.table.SearchedHits;
import org.motifex.scan.table.TableRecipe;

/** Scans one share of the input and writes it as a {@link ShardFile}, in one pass and in bounded memory. */
public final class ShardWriter {
    private final ScanPlan plan;
    private final Shard shard;
    private final TableRecipe recipe;
    private final boolean withResidues;
    private final Output output;
    private final Checksum checksum = new CRC32C();
    private final AtomicLong found = new AtomicLong();
    private long position;

    /**
     * What the plan was made from.
     *
     * @param release the version of Motifex
     * @param definitions the motifs that were written out
     * @param files those of motifs, backgrounds and tables
     */
    public record Origin(
            String release, List<String> definitions, List<Path> files, Settings settings, Ambiguity ambiguity) {}

    /**
     * A writer for one scan.
     *
     * @param withResidues whether the hit writer needs the sequences themselves
     */
    public ShardWriter(ScanPlan plan, Shard shard, TableRecipe recipe, boolean withResidues, Output output) {
        this.plan = plan;
        this.shard = shard;
        this.recipe = recipe;
        this.withResidues = withResidues;
        this.output = output;
    }

    /** The number of hits found so far. Any thread may ask. */
    public long found() {
        return found.get();
    }

    /** Scans and writes. */
    public SequenceCounts write(SequenceSource sequences, Origin origin) {
        String motifs = Fingerprints.ofMotifs(plan, origin);
        boolean first = shard.number() == 1;
        InputChecksum input = new InputChecksum();
        emit(ShardFile.HEADER);
        HitSource share = new SearchedHits(plan, new Scan(plan, new ShardAssigner(shard, plan.reach())::share));
        HitCodec codec = new HitCodec(share);
        // Only a scan has the models and methods that a significance needs, so the hits take theirs with them.
        try (RecordLog records = new RecordLog();
                HitTable table =
                        new HitTable(share, recipe.significance() ? List.of(new HitSignificance(share)) : List.of())) {
            Totals totals = table.run(
                    sequences.watchedBy(first && withResidues ? input.and(records) : input),
                    HitOutlet.NONE,
                    hits -> encode(hits, codec));
            SequenceCounts counts = totals.counts();
            long recordsAt = position;
            records.copyTo(this::emit);
            emit(new byte[] {0});
            long labelAt = position;
            String options = Fingerprints.ofOptions(recipe, origin);
            emit(Binary.bytes(
                    new ShardLabel(shard, found(), origin.release(), motifs, options, input.value(counts)),
                    ShardLabel::write));
            if (first) {
                emit(Outline.bytes(plan, recipe, origin.settings(), table.extraColumns(), totals));
            }
            emit(ByteBuffer.allocate(2 * Long.BYTES)
                    .putLong(recordsAt)
                    .putLong(labelAt)
                    .array());
            emit(ByteBuffer.allocate(Integer.BYTES)
                    .putInt((int) checksum.getValue())
                    .array());
            return counts;
        }
    }

    private Runnable encode(List<Hit> hits, HitCodec codec) {
        found.addAndGet(hits.size());
        byte[] encoded = Binary.bytes(hits, (all, bytes) -> {
            for (Hit hit : all) {
                codec.write(hit, bytes);
            }
        });
        return () -> emit(encoded);
    }

    private void emit(byte[] bytes) {
        checksum.update(bytes);
        position += bytes.length;
        output.write(bytes);
    }
}
