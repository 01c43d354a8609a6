package org.motifex.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.InputException;
import org.motifex.api.command.Column;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.Significance;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;
import org.motifex.files.Input;
import org.motifex.files.Output;
import org.motifex.host.internal.command.PreparedSearch;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.scan.HitTables;
import org.motifex.host.internal.scan.Scan;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.BioJavaSequences;
import org.motifex.host.internal.sequence.Circles;
import org.motifex.host.internal.sequence.Reading;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.sequence.SequenceSet;

/**
 * Motifs that are ready to be found in BioJava sequences or in files. Immutable, and safe to share between threads.
 * Hits come in the order of sequence, start, motif, strand and end.
 */
public final class Search {
    private final ScanPlan plan;
    private final RunContext context;
    private final PluginCatalog plugins;
    private final Reading reading;
    private final Set<HitTables.Step> steps;
    private final List<Path> inputs;
    private final List<Column> columns;

    Search(
            PreparedSearch search,
            PluginCatalog plugins,
            Reading reading,
            Set<HitTables.Step> steps,
            List<Path> inputs) {
        this.plan = search.plan();
        this.context = search.context();
        this.plugins = plugins;
        this.reading = reading;
        this.steps = Set.copyOf(steps);
        this.inputs = List.copyOf(inputs);
        List<ExtraColumn> extras =
                steps.isEmpty() ? plan.extraColumns() : HitTables.find().columns(plan, steps);
        this.columns = extras.stream().map(Column::of).toList();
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
     * The hits in a sequence or a view of one, found on the calling thread as the stream is consumed, or at once if
     * they need q-values, significances or a choice of the best. A gene, or a part of one, is read from its own first
     * residue along the gene's strand.
     *
     * @throws InputException if the sequence is of another alphabet
     */
    public Stream<Hit> scan(Sequence<?> sequence) {
        if (steps.isEmpty()) {
            return new Scan(plan).lazily(records(List.of(sequence)));
        }
        List<Hit> hits = new ArrayList<>();
        scan(List.of(sequence), hits::add);
        return hits.stream();
    }

    /**
     * Scans many sequences on the search's threads, and hands each hit to the consumer, in order, on the calling
     * thread.
     *
     * @throws InputException if a sequence is of another alphabet
     */
    public void scan(Iterable<? extends Sequence<?>> sequences, Consumer<? super Hit> consumer) {
        scanRecords(records(sequences), consumer);
    }

    /** Likewise for sequence files of any installed format, plain or compressed, which are streamed. */
    public void scanFiles(List<Path> files, Consumer<? super Hit> consumer) {
        try (SequenceSet records = open(files)) {
            scanRecords(records, consumer);
        }
    }

    private void scanRecords(SequenceSet records, Consumer<? super Hit> consumer) {
        if (steps.isEmpty()) {
            new Scan(plan).run(records, hits -> hits, (List<Hit> hits) -> hits.forEach(consumer));
        } else {
            HitTables.find().scan(plan, steps, records, consumer);
        }
    }

    /** The columns that hits have beyond the standard ones, such as {@code q_value}. */
    public List<Column> extraColumns() {
        return columns;
    }

    /** A hit's values in the {@link #extraColumns}, with the digits that the command line writes. */
    public Row extras(Hit hit) {
        return new Row(columns, hit.extras());
    }

    /**
     * Scans, and writes what {@code motifex scan} would. The file appears only once it is complete, and is compressed
     * if its name says so.
     *
     * @param format the name of a hit writer, such as {@code tsv} or {@code gff3}
     */
    public void writeHits(Iterable<? extends Sequence<?>> sequences, String format, Path output) {
        write(records(sequences), List.of(), format, output);
    }

    /** Likewise for sequence files. */
    public void writeHitsOfFiles(List<Path> files, String format, Path output) {
        try (SequenceSet records = open(files)) {
            write(records, files, format, output);
        }
    }

    private void write(SequenceSet records, List<Path> files, String format, Path file) {
        Installed<HitWriter> writer = plugins.named(PluginKind.HIT_WRITER, format);
        try (Output output =
                Output.to(file, Stream.concat(inputs.stream(), files.stream()).toList())) {
            HitTables.find().write(plan, steps, records, writer, output);
            output.commit();
        }
    }

    private SequenceSet records(Iterable<? extends Sequence<?>> sequences) {
        return new BioJavaSequences(sequences, reading, Motifex::warn);
    }

    private SequenceSet open(List<Path> files) {
        return new SequenceFiles(
                files.stream().map(Input::of).toList(), plugins, reading, context.threads(), Motifex::warn);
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
