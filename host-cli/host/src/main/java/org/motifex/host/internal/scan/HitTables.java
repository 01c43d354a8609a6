package org.motifex.host.internal.scan;

import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.files.Output;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.sequence.SequenceSet;

/** What the module {@code motifex-scan} does for a Java program: the stages after a scan, and the writing of hits. */
public interface HitTables {
    /** What is made of the hits after they are found. */
    enum Step {
        Q_VALUES_OF_EACH_MOTIF,
        Q_VALUES_OF_THE_RUN,
        BEST_HITS,
        SIGNIFICANCE
    }

    /** The installed module. */
    static HitTables find() {
        return ServiceLoader.load(HitTables.class, HitTables.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("q-values, best hits, significance and writing hits need "
                        + "org.motifex:motifex-scan; depend on it, or on org.motifex:motifex"));
    }

    /** The extra columns that hits have after the steps. */
    List<ExtraColumn> columns(ScanPlan plan, Set<Step> steps);

    /** Hands the hits that pass the steps to a consumer, in order and on this thread. */
    void scan(ScanPlan plan, Set<Step> steps, SequenceSet sequences, Consumer<? super Hit> hits);

    /** Writes them instead. */
    void write(ScanPlan plan, Set<Step> steps, SequenceSet sequences, Installed<HitWriter> writer, Output output);
}
