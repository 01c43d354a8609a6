package org.motifex.host;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.InputException;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.Significance;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.command.PreparedSearch;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.scan.Scan;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.BioJavaSequences;
import org.motifex.host.internal.sequence.Circles;
import org.motifex.host.internal.sequence.Reading;

/**
 * Motifs that are ready to be found in BioJava sequences. Immutable, and safe to share between threads. Hits come in
 * the order of sequence, start, motif, strand and end.
 */
public final class Search {
    private final ScanPlan plan;
    private final RunContext context;
    private final Reading reading;

    Search(PreparedSearch search, Reading reading) {
        this.plan = search.plan();
        this.context = search.context();
        this.reading = reading;
        if (reading.topology() == Reading.Topology.CIRCULAR) {
            Circles.warning(search.motifs()).ifPresent(Motifex::warn);
        }
    }

    /** The motifs, in the order that they were added. */
    public List<Motif> motifs() {
        return plan.targets().stream().map(Target::motif).toList();
    }

    /** The background that p-values refer to. */
    public Background background() {
        return plan.background();
    }

    /**
     * The hits in a sequence or a view of one, found on the calling thread as the stream is consumed. A gene, or a part
     * of one, is read from its own first residue along the gene's strand.
     *
     * @throws InputException if the sequence is of another alphabet
     */
    public Stream<Hit> scan(Sequence<?> sequence) {
        return Scan.lazily(plan, new BioJavaSequences(List.of(sequence), reading, Motifex::warn));
    }

    /**
     * Scans many sequences on the search's threads, and hands each hit to the consumer, in order, on the calling
     * thread.
     *
     * @throws InputException if a sequence is of another alphabet
     */
    public void scan(Iterable<? extends Sequence<?>> sequences, Consumer<? super Hit> consumer) {
        Scan.run(
                plan,
                new BioJavaSequences(sequences, reading, Motifex::warn),
                hits -> hits,
                (List<Hit> hits) -> hits.forEach(consumer));
    }

    /**
     * How likely each motif's hits are in random sequence of a length, on the strands that this search reads, by the
     * most exact method or the one that was named.
     *
     * @return one answer for each of the {@link #motifs}
     */
    public List<Significance> significance(long length) {
        Trial trial = new Trial(length, plan.strands(), Sampling.DEFAULT);
        return context.inParallel(plan.targets().size(), index -> {
            Target target = plan.targets().get(index);
            return context.ask(target.motif(), method -> method.significance(target, trial, context));
        });
    }
}
