package org.motifex.plugins.variants;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.motifex.api.InputException;
import org.motifex.plugins.variants.Placement.Placed;

/**
 * Gives each variant that a sample carries the neighbours that lie on the same haplotype. It holds a record back until
 * those have been read, so the records must be sorted.
 */
final class Haplotypes {
    /** Neighbours are sought this far beyond the flanks, since a deletion or a repeat can bring them within reach. */
    private static final int MARGIN = 500;

    private static final int UNPHASED = -1;

    private final Change.Cutter cutter;
    private final Predicate<VcfRecord> wanted;
    private final BiConsumer<VcfRecord, List<Change>> changes;
    private final long distance;
    private final Set<String> finished = new HashSet<>();
    private final Deque<Placed> waiting = new ArrayDeque<>();

    /** The records, both waiting and done, at which the sample has a variant. */
    private final Deque<Placed> carried = new ArrayDeque<>();

    /** Records that are not wanted serve only as neighbours. */
    Haplotypes(Change.Cutter cutter, Predicate<VcfRecord> wanted, BiConsumer<VcfRecord, List<Change>> changes) {
        this.cutter = cutter;
        this.wanted = wanted;
        this.changes = changes;
        this.distance = (long) cutter.flank() + MARGIN;
    }

    /** How far away a neighbour can be. */
    long distance() {
        return distance;
    }

    void add(Placed placed) {
        VcfRecord record = placed.record();
        if (!waiting.isEmpty() && !waiting.getLast().record().sequence().equals(record.sequence())) {
            finished.add(waiting.getLast().record().sequence());
            flush();
        }
        if (finished.contains(record.sequence())
                || (!waiting.isEmpty()
                        && record.position() < waiting.getLast().record().position())) {
            throw new InputException(
                    record.where(),
                    "this variant is out of order, and --sample needs neighbours to follow each other",
                    "sort the file with 'bcftools sort'");
        }
        while (!waiting.isEmpty() && !areNear(waiting.getFirst(), placed)) {
            finish(waiting.removeFirst());
        }
        waiting.add(placed);
        carried.removeIf(earlier -> !areNear(earlier, waiting.getFirst()));
        if (record.genotype().alleles().stream()
                .anyMatch(allele -> placed.edit(allele).isPresent())) {
            carried.add(placed);
        }
    }

    void flush() {
        while (!waiting.isEmpty()) {
            finish(waiting.removeFirst());
        }
        carried.clear();
    }

    private boolean areNear(Placed earlier, Placed later) {
        return later.record().position()
                        - earlier.record().position()
                        - earlier.record().ref().length()
                < distance;
    }

    private void finish(Placed placed) {
        VcfRecord record = placed.record();
        if (!wanted.test(record)) {
            return;
        }
        Genotype genotype = record.genotype();
        List<Change> found = new ArrayList<>();
        for (int haplotype = 0; haplotype < genotype.alleles().size(); haplotype++) {
            int allele = genotype.alleles().get(haplotype);
            Optional<Edit> edit = placed.edit(allele);
            if (edit.isPresent()) {
                boolean known = genotype.phased() || genotype.isHomozygous();
                List<Edit> others = neighbours(placed, edit.get(), known ? haplotype : UNPHASED);
                Change change = cutter.cut(
                        record, record.alts().get(allele - 1), placed.contig().orElseThrow(), edit.get(), others);
                merge(known ? change.on(Integer.toString(haplotype + 1)) : change, found);
            }
        }
        changes.accept(record, found);
    }

    /** Haplotypes that read the same near a variant share its rows. */
    private void merge(Change change, List<Change> found) {
        for (int i = 0; i < found.size(); i++) {
            Change other = found.get(i);
            if (other.spelling().equals(change.spelling()) && other.alt().isLike(change.alt(), cutter.flank())) {
                found.set(
                        i,
                        change.haplotype().equals(".")
                                ? other
                                : other.on(other.haplotype() + "," + change.haplotype()));
                return;
            }
        }
        found.add(change);
    }

    /** The nearest come first, and one that conflicts with a nearer one is left out. */
    private List<Edit> neighbours(Placed own, Edit edit, int haplotype) {
        List<Placed> near = carried.stream()
                .filter(other -> !other.record().where().equals(own.record().where()))
                .filter(other -> areNear(other, own) && areNear(own, other))
                .sorted(Comparator.comparingLong(
                        other -> Math.abs(other.record().position() - edit.position())))
                .toList();
        Genotype genotype = own.record().genotype();
        String phaseSet = near.stream()
                .map(other -> other.record().genotype())
                .filter(other -> genotype.isHomozygous() && other.phased() && !other.isHomozygous())
                .findFirst()
                .orElse(genotype)
                .phaseSet();
        List<Edit> edits = new ArrayList<>();
        for (Placed other : near) {
            other.edit(other.record().genotype().on(haplotype, phaseSet))
                    .filter(next -> !next.conflictsWith(edit) && edits.stream().noneMatch(next::conflictsWith))
                    .ifPresent(edits::add);
        }
        return edits;
    }
}
