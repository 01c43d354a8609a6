package org.motifex.host.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.ScanTotals;
import org.motifex.api.command.Sequences;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.scan.Scan;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.Circles;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.host.internal.sequence.SequenceSet;
import org.motifex.host.internal.sequence.Strands;
import org.motifex.toolkit.MotifIndex;

/** A search as commands see it. Its plan is made when it is first needed. */
public final class PreparedSearch implements MotifSearch {
    private final List<Motif> motifs;
    private final Cutoff cutoff;
    private final Strands strands;
    private final RunContext context;
    private final Function<Weighting, List<Motif>> weighed;
    private final Consumer<String> warnings;
    private @Nullable ScanPlan plan;

    PreparedSearch(
            List<Motif> motifs,
            Cutoff cutoff,
            Strands strands,
            RunContext context,
            Function<Weighting, List<Motif>> weighed,
            Consumer<String> warnings) {
        this.motifs = List.copyOf(motifs);
        this.cutoff = cutoff;
        this.strands = strands;
        this.context = context;
        this.weighed = weighed;
        this.warnings = warnings;
    }

    /** The motifs with their cut-offs settled and their engines prepared. */
    public synchronized ScanPlan plan() {
        if (plan == null) {
            plan = ScanPlan.prepare(motifs, cutoff, strands, context);
            plan.unreachableWarning().ifPresent(warnings);
            plan.floodWarning().ifPresent(warnings);
        }
        return plan;
    }

    @Override
    public List<Motif> motifs() {
        return motifs;
    }

    @Override
    public Cutoff cutoff() {
        return cutoff;
    }

    @Override
    public List<Strand> strands() {
        return strands.in(context.alphabet());
    }

    @Override
    public RunContext context() {
        return context;
    }

    @Override
    public List<Target> targets() {
        return plan().targets();
    }

    @Override
    public List<ExtraColumn> hitColumns() {
        return plan().extraColumns();
    }

    @Override
    public ScanTotals scan(Sequences sequences, UnaryOperator<RecordSink> filter, ObjIntConsumer<Hit> hits) {
        SequenceSet set = SequenceSet.of(sequences);
        MotifIndex places = new MotifIndex(plan().motifs());
        Totals totals = new Scan(plan())
                .run(
                        set.filtered(filter),
                        batch -> batch,
                        (List<Hit> batch) -> batch.forEach(hit -> hits.accept(hit, places.of(hit))));
        warnOfReading(set, totals.counts());
        return totals;
    }

    /** Says where the options for reading did less, or more, than the user may think. */
    public void warnOfReading(SequenceSet sequences, SequenceCounts counts) {
        if (sequences.reading().masksLowerCase() && counts.residues() > 0 && counts.ambiguous() == counts.residues()) {
            warnings.accept("every residue is masked; leave out --mask-lower-case for lower-case files");
        }
        if (counts.circles() > 0) {
            Circles.warning(motifs).ifPresent(warnings);
        }
    }

    @Override
    public MotifSearch with(List<Motif> others, Cutoff otherCutoff) {
        return new PreparedSearch(others, otherCutoff, strands, context, weighed, line -> {});
    }

    @Override
    public MotifSearch under(Background background) {
        return new PreparedSearch(motifs, cutoff, strands, context.under(strands.adapt(background)), weighed, warnings);
    }

    @Override
    public MotifSearch withAutomaticMethod() {
        return new PreparedSearch(motifs, cutoff, strands, context.withAutomaticMethod(), weighed, warnings);
    }

    @Override
    public List<Motif> reweighed(Weighting weighting) {
        return weighed.apply(weighting);
    }

    @Override
    public <T> T ask(Motif motif, Function<SignificanceMethod, Optional<T>> question) {
        return context.ask(motif, question);
    }
}
