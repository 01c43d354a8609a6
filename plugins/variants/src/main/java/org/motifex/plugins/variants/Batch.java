package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A stretch of the file, which is one task for a thread.
 *
 * @param header the file's header if this is the first batch, and otherwise nothing
 * @param changes those of the records, in their order
 */
record Batch(List<String> header, List<VcfRecord> records, List<Change> changes) {

    /** Gathers records into batches of a bounded size. */
    static final class Builder {
        /** In characters of the lines and residues of the alleles. */
        private static final int SIZE = 1 << 20;

        private static final int MOST_CHANGES = 512;

        private final Consumer<Batch> batches;
        private Batch current = empty(List.of());
        private long size;

        Builder(Consumer<Batch> batches) {
            this.batches = batches;
        }

        private static Batch empty(List<String> header) {
            return new Batch(header, new ArrayList<>(), new ArrayList<>());
        }

        void begin(List<String> header) {
            current = empty(header);
        }

        void add(VcfRecord record, List<Change> changes) {
            current.records.add(record);
            current.changes.addAll(changes);
            size += record.line().length();
            for (Change change : changes) {
                size += change.ref().codes().length + change.alt().codes().length;
            }
            if (size >= SIZE || current.changes.size() >= MOST_CHANGES) {
                flush();
            }
        }

        void flush() {
            batches.accept(current);
            current = empty(List.of());
            size = 0;
        }
    }
}
