package org.motifex.scan.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.scan.MotifIndex;

/** Appends Benjamini-Hochberg q-values. It keeps every hit, on disk if need be, until all have been ranked. */
public final class QValues implements Stage {

    /** The tests among which the false discovery rate is controlled. */
    public enum Scope {
        /** The windows of each motif on their own. */
        MOTIF,
        /** The windows of all motifs together. */
        RUN
    }

    private final HitSource plan;
    private final Scope scope;
    private final MotifIndex motifs;
    private final HitSpool spool;
    private final List<PValueRanks> families;

    /** A stage for the hits of a plan. */
    QValues(HitSource plan, Scope scope) {
        this.plan = plan;
        this.scope = scope;
        this.motifs = new MotifIndex(plan.motifs());
        this.spool = new HitSpool(new HitCodec(plan), HitSpool.HELD_IN_MEMORY);
        this.families = Stream.generate(PValueRanks::new)
                .limit(scope == Scope.RUN ? 1 : plan.motifs().size())
                .toList();
    }

    @Override
    public List<ExtraColumn> columns() {
        return List.of(ExtraColumn.Q_VALUE);
    }

    @Override
    public void accept(Hit hit, Consumer<Hit> next) {
        int motif = motifs.of(hit);
        families.get(familyOf(motif)).add(plan.chance(hit, motif));
        spool.add(hit);
    }

    @Override
    public void finish(Totals totals, Consumer<Hit> next) {
        double[] tests = new double[families.size()];
        int count = plan.motifs().size();
        for (int motif = 0; motif < count; motif++) {
            tests[familyOf(motif)] += (double) totals.tests(motif);
        }
        List<UnaryOperator<Probability>> qValues = IntStream.range(0, tests.length)
                .mapToObj(family -> families.get(family).qValues(tests[family]))
                .toList();
        spool.replay(hit -> {
            int motif = motifs.of(hit);
            next.accept(Stage.withExtra(
                    hit,
                    qValues.get(familyOf(motif)).apply(plan.chance(hit, motif)).toString()));
        });
    }

    private int familyOf(int motif) {
        return scope == Scope.RUN ? 0 : motif;
    }

    @Override
    public void close() {
        spool.close();
    }
}
