package org.motifex.scan.table;

import java.util.List;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitBatch;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.WholeRecordLayout;
import org.motifex.api.sequence.Alphabet;
import org.motifex.files.Output;
import org.motifex.host.internal.plugin.Installed;

/** The outlet that writes hits in the user's format. */
public interface HitFile extends HitOutlet, AutoCloseable {
    /** Writes the header, and gives the outlet for what follows it. */
    static HitFile begin(Installed<HitWriter> writer, HitWriter.Layout layout, Alphabet alphabet, Output output) {
        writer.run(unused -> output.write(layout.header()));
        return layout instanceof WholeRecordLayout whole
                ? new RecordSpool(writer, whole, alphabet, output)
                : new Lines(writer, layout, output);
    }

    @Override
    default void close() {}

    /** A format in which each hit stands for itself. */
    record Lines(Installed<HitWriter> writer, HitWriter.Layout layout, Output output) implements HitFile {
        private static final int USUAL_LENGTH = 80;

        @Override
        public Runnable prepare(List<Hit> hits) {
            Utf8Text text = new Utf8Text(USUAL_LENGTH * hits.size());
            writer.run(unused -> {
                if (hits instanceof HitBatch batch) {
                    layout.appendAll(batch, text);
                } else {
                    hits.forEach(hit -> layout.append(hit, text));
                }
            });
            return () -> output.write(text);
        }
    }
}
