package org.motifex.plugins.variants;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.UsageException;
import org.motifex.plugins.variants.Placement.Placed;

/** Reads the VCF file, and hands on its variants in batches, with their alleles cut out of the genome. */
final class VariantSource {
    private final CommandContext context;
    private final Change.Cutter cutter;
    private final Placement placement;
    private final List<Region> regions;
    private String sequence = "";

    /** The position after the furthest REF of a wanted record in this sequence, which may run out of its region. */
    private long wantedEnd;

    VariantSource(CommandContext context, Change.Cutter cutter) {
        this.context = context;
        this.cutter = cutter;
        this.placement = new Placement(cutter.genome(), context.isOn(VariantsCommand.SKIP_MISMATCHES));
        this.regions = context.all(VariantsCommand.REGION);
        for (Region region : regions) {
            if (cutter.genome()
                    .contig(region.sequence())
                    .or(() -> cutter.genome().contig(region.text()))
                    .isEmpty()) {
                throw new UsageException("--region " + region.text() + " is on no sequence of the genome; write it as"
                        + " NAME, NAME:POS or NAME:FROM-TO, with the genome's own name");
            }
        }
    }

    void read(Consumer<Batch> consumer) {
        Batch.Builder batches = new Batch.Builder(consumer);
        Optional<String> sample = context.get(VariantsCommand.SAMPLE);
        Haplotypes haplotypes = new Haplotypes(cutter, this::isWanted, batches::add);
        VcfReader reader = new VcfReader(sample, batches::begin, record -> {
            if (!regions.isEmpty() && !record.sequence().equals(sequence)) {
                sequence = record.sequence();
                wantedEnd = Long.MIN_VALUE;
                placement.refuseOtherName(
                        record,
                        name -> regions.stream()
                                .anyMatch(region -> region.sequence().equals(name)));
            }
            if (sample.isPresent()) {
                if (isWanted(record)) {
                    wantedEnd =
                            Math.max(wantedEnd, record.position() + record.ref().length());
                }
                boolean near =
                        isNear(record, haplotypes.distance()) || record.position() - haplotypes.distance() < wantedEnd;
                haplotypes.add(near ? placement.place(record) : Placement.nowhere(record));
            } else if (isWanted(record)) {
                batches.add(record, changes(placement.place(record)));
            }
        });
        Path file = context.value(VariantsCommand.VCF);
        context.readLines(file, reader::accept);
        reader.end(file.toString().equals("-") ? "standard input" : file.toString());
        haplotypes.flush();
        batches.flush();
        placement.warn(context::warn);
    }

    private boolean isWanted(VcfRecord record) {
        return isNear(record, 0);
    }

    private boolean isNear(VcfRecord record, long distance) {
        long margin = distance == 0 ? 0 : distance + record.ref().length();
        return regions.isEmpty() || regions.stream().anyMatch(region -> region.holds(record, margin));
    }

    private List<Change> changes(Placed placed) {
        List<Change> changes = new ArrayList<>();
        for (int alt = 0; alt < placed.edits().size(); alt++) {
            String spelling = placed.record().alts().get(alt);
            placed.edits()
                    .get(alt)
                    .ifPresent(edit -> changes.add(cutter.cut(
                            placed.record(), spelling, placed.contig().orElseThrow(), edit, List.of())));
        }
        return changes;
    }
}
