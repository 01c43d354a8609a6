package org.motifex.plugins.variants;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.motifex.plugins.variants.Genome.Contig;

/**
 * One ALT allele of a record beside the reference, ready to be scored.
 *
 * @param spelling the allele as the file writes it
 * @param haplotype which of the sample's haplotypes have {@code alt}
 * @param neighbours the other variants that {@code alt} holds
 */
record Change(VcfRecord record, String spelling, Allele ref, Allele alt, String haplotype, List<Neighbour> neighbours) {

    /** Another variant, and the indexes in the allele that its letters have. */
    record Neighbour(Edit edit, int from, int to) {}

    /** Cuts alleles out of a genome, with flanks of a length. */
    record Cutter(Genome genome, int flank) {

        /** The change that an edit makes on a haplotype with other edits, none of which conflict. */
        Change cut(VcfRecord record, String spelling, Contig contig, Edit edit, List<Edit> others) {
            long start = slideLeft(contig, edit);
            long end = slideRight(contig, edit);
            long first = Math.max(0, start - flank);
            byte[] codes = genome.read(contig, first, Math.min(contig.length(), end + flank));
            // Where the genome has an ambiguous letter, REF says which base it is.
            for (long at = edit.start(); at < edit.end(); at++) {
                char letter = record.ref().charAt((int) (at + 1 - record.position()));
                codes[(int) (at - first)] = (byte) genome.alphabet().code((byte) letter);
            }
            Allele ref = new Allele(codes, (int) (start - first), (int) (end - first), start);

            List<Edit> edits = new ArrayList<>(others);
            edits.add(edit);
            edits.sort(Comparator.comparingLong(Edit::start).thenComparingLong(Edit::end));
            long reach = flank;
            for (Edit other : others) {
                reach += other.end() - other.start();
            }
            long left = Math.max(0, Math.min(start - reach, edits.get(0).start()));
            long right = Math.min(
                    contig.length(),
                    Math.max(end + reach, edits.get(edits.size() - 1).end()));
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            List<Neighbour> neighbours = new ArrayList<>();
            long copied = left;
            for (Edit next : edits) {
                text.writeBytes(genome.read(contig, copied, next.start()));
                if (others.contains(next)) {
                    neighbours.add(new Neighbour(next, text.size(), text.size() + next.letters().length));
                }
                text.writeBytes(next.letters());
                copied = next.end();
            }
            text.writeBytes(genome.read(contig, copied, right));
            int from = (int) (moved(start, others, true) - left);
            int to = (int) Math.max(from, moved(end, others, false) + edit.growth() - left);
            return new Change(record, spelling, ref, new Allele(text.toByteArray(), from, to, start), ".", neighbours);
        }

        /** Where a place in the genome comes to lie once some edits are made: after an insertion there, or before. */
        private static long moved(long place, List<Edit> edits, boolean after) {
            long moved = place;
            for (Edit edit : edits) {
                if (edit.start() < place || (after && edit.end() == place)) {
                    moved += edit.letters().length - (Math.min(edit.end(), place) - edit.start());
                }
            }
            return moved;
        }

        /** An indel in a repeat could lie anywhere along it, so the change is the whole stretch. */
        private long slideLeft(Contig contig, Edit edit) {
            byte[] unit = unit(contig, edit);
            long start = edit.start();
            while (unit.length > 0
                    && start > 0
                    && genome.at(contig, start - 1) == unit[Math.floorMod(start - 1 - edit.start(), unit.length)]) {
                start--;
            }
            return start;
        }

        private long slideRight(Contig contig, Edit edit) {
            byte[] unit = unit(contig, edit);
            long end = edit.end();
            while (unit.length > 0
                    && end < contig.length()
                    && genome.at(contig, end) == unit[Math.floorMod(end - edit.end(), unit.length)]) {
                end++;
            }
            return end;
        }

        /** The letters that an edit only inserts or only deletes; none if it does both. */
        private byte[] unit(Contig contig, Edit edit) {
            if (edit.letters().length == 0) {
                return genome.read(contig, edit.start(), edit.end());
            }
            return edit.start() == edit.end() ? edit.letters() : new byte[0];
        }
    }

    Change on(String haplotypes) {
        return new Change(record, spelling, ref, alt, haplotypes, neighbours);
    }
}
