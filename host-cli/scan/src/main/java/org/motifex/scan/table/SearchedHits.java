package org.motifex.scan.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.scan.Scan;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.SequenceSource;

/** The hits that a scan of a plan finds. */
public record SearchedHits(ScanPlan plan, Scan scan) implements HitSource {
    /** All the hits of a plan. */
    public SearchedHits(ScanPlan plan) {
        this(plan, new Scan(plan));
    }

    /** The tail of a distribution at a hit's score, or at its best if ambiguous letters took the hit beyond that. */
    public static Probability asGood(ScoreDistribution scores, Hit hit) {
        return scores.tail(Math.min(scores.indexOf(hit.thousandths()), scores.size() - 1));
    }

    @Override
    public List<Motif> motifs() {
        return plan.motifs();
    }

    @Override
    public List<Strand> strands() {
        return plan.strands();
    }

    @Override
    public Alphabet alphabet() {
        return plan.alphabet();
    }

    @Override
    public String describeBackground() {
        return plan.background().toString();
    }

    @Override
    public List<ExtraColumn> extraColumns() {
        return plan.extraColumns();
    }

    @Override
    public Probability chance(Hit hit, int motif) {
        return hit.motif().model().isScoredByPValue()
                ? asGood(plan.targets().get(motif).distribution(), hit)
                : hit.pValue();
    }

    @Override
    public int threads() {
        return plan.context().threads();
    }

    @Override
    public RecordChances recordChances() {
        return new CountedRecords(this);
    }

    @Override
    public <R> Totals scan(SequenceSource sequences, Function<List<Hit>, R> convert, Consumer<R> consumer) {
        return scan.run(sequences, convert, consumer);
    }
}
