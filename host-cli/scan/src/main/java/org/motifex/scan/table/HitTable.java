package org.motifex.scan.table;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.motifex.api.Settings;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.WholeRecordLayout;
import org.motifex.files.Output;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.scan.HitSource;
import org.motifex.host.internal.sequence.SequenceSource;

/** Writes the hits of a scan, through any stages, in the user's format. */
public final class HitTable {
    private static final int LINE_LENGTH = 80;
    private static final int FLUSH_LENGTH = 1 << 16;

    private final HitSource plan;
    private final Stages stages;
    private final Installed<HitWriter> writer;
    private final List<ExtraColumn> columns;
    private final HitWriter.Layout layout;
    private final AtomicLong found = new AtomicLong();

    /** Sees the hits in their order, on the thread that writes. */
    public interface Listener {
        /** Takes a hit as the scan found it. */
        void found(Hit hit);

        /** Takes a hit as it is written, after any stages. */
        void written(Hit hit);

        /** Takes hits that no stage will change. */
        default void foundAndWritten(List<Hit> hits) {
            for (Hit hit : hits) {
                found(hit);
                written(hit);
            }
        }
    }

    /** A table whose hits go through the stages in the order given. It closes them when it is written. */
    public HitTable(HitSource plan, List<Stage> stages, Installed<HitWriter> writer, Settings settings) {
        this.plan = plan;
        this.stages = new Stages(stages);
        this.writer = writer;
        this.columns = this.stages.columnsAfter(plan.extraColumns());
        this.layout = writer.call(format -> format.layout(columns, settings));
    }

    /** The columns beyond the standard ones. */
    public List<ExtraColumn> extraColumns() {
        return columns;
    }

    /** The number of hits found so far, before any stage. Any thread may ask. */
    public long found() {
        return found.get();
    }

    /** Scans the sequences and writes the table. */
    public Totals write(SequenceSource sequences, Output output, Optional<? extends Listener> listener) {
        writer.run(unused -> output.write(layout.header()));
        try (stages) {
            if (layout instanceof WholeRecordLayout whole) {
                return writeWholeRecords(whole, sequences, output, listener);
            }
            if (!stages.isEmpty()) {
                return writeThroughStages(sequences, output, listener);
            }
            return listener.isPresent()
                    ? writeAndTell(sequences, output, listener.get())
                    : plan.scan(sequences, this::render, output::write);
        }
    }

    /** With no stage, the threads that find hits also turn them into bytes, and little is left to do in order. */
    private Utf8Text render(List<Hit> hits) {
        found.addAndGet(hits.size());
        Utf8Text text = new Utf8Text(LINE_LENGTH * hits.size());
        writer.run(unused -> {
            for (Hit hit : hits) {
                layout.append(hit, text);
            }
        });
        return text;
    }

    private Totals writeAndTell(SequenceSource sequences, Output output, Listener listener) {
        Function<List<Hit>, Runnable> prepare = hits -> {
            Utf8Text text = render(hits);
            return () -> {
                output.write(text);
                listener.foundAndWritten(hits);
            };
        };
        return plan.scan(sequences, prepare, Runnable::run);
    }

    private Totals writeWholeRecords(
            WholeRecordLayout whole, SequenceSource sequences, Output output, Optional<? extends Listener> listener) {
        try (RecordSpool spool = new RecordSpool(writer, whole)) {
            Totals totals = scanThroughStages(spool.keeping(sequences), spool::add, listener);
            spool.writeTo(output, plan.alphabet(), totals.census().records());
            return totals;
        }
    }

    private Totals writeThroughStages(SequenceSource sequences, Output output, Optional<? extends Listener> listener) {
        Rows rows = new Rows(output);
        Totals totals = scanThroughStages(sequences, rows, listener);
        rows.flush();
        return totals;
    }

    private Totals scanThroughStages(
            SequenceSource sequences, Consumer<Hit> outlet, Optional<? extends Listener> listener) {
        return stages.scan(
                (watched, batches) -> plan.scan(watched, hits -> hits, batches),
                sequences,
                hits -> {
                    found.addAndGet(hits.size());
                    listener.ifPresent(told -> hits.forEach(told::found));
                },
                listener.map(told -> outlet.andThen(told::written)).orElse(outlet));
    }

    /** Writes hits that come one by one. It counts bytes and not hits, since a match may be of any length. */
    private final class Rows implements Consumer<Hit> {
        private final Output output;
        private Utf8Text text = new Utf8Text();

        Rows(Output output) {
            this.output = output;
        }

        @Override
        public void accept(Hit hit) {
            writer.run(unused -> layout.append(hit, text));
            if (text.length() >= FLUSH_LENGTH) {
                flush();
            }
        }

        void flush() {
            output.write(text);
            text = new Utf8Text(2 * FLUSH_LENGTH);
        }
    }
}
