package org.motifex.host.internal.scan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.count.Footprints;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.host.internal.sequence.Strands;
import org.motifex.toolkit.HitExtras;

/** Motifs with their cut-offs settled and their engines prepared. Immutable. */
public final class ScanPlan implements HitSource {
    /** The most motifs in one run. A lane, which is a motif on a strand, must fit its part of a sort key. */
    private static final int MAX_MOTIFS = 1_000_000;

    private final RunContext context;
    private final List<Target> targets;
    private final List<Strand> strands;
    private final Footprints footprints;
    private final MotifStrands lanes;
    private final List<Pass> passes;
    private final HitExtras extras;
    private final double hitsPerResidue;

    private ScanPlan(RunContext context, List<Target> targets, List<Strand> strands) {
        this.context = context;
        this.targets = targets;
        this.strands = strands;
        this.footprints = new Footprints(targets, context);
        this.lanes = new MotifStrands(targets, strands);
        this.passes = Passes.prepare(lanes, context);
        this.extras = new HitExtras(targets);
        this.hitsPerResidue = strands.size()
                * targets.stream().mapToDouble(ScanPlan::hitsPerStart).sum();
    }

    /**
     * Does all the work that does not depend on the sequences.
     *
     * @param cutoff the run's own cut-off, or {@link Cutoff#NONE}
     */
    public static ScanPlan prepare(List<Motif> motifs, Cutoff cutoff, Strands strands, RunContext context) {
        if (motifs.size() > MAX_MOTIFS) {
            throw new InputException(
                    motifs.size() + " motifs are too many", "search for at most " + MAX_MOTIFS + " at once");
        }
        List<Target> targets = context.inParallel(motifs.size(), index -> context.calibrate(motifs.get(index), cutoff));
        return new ScanPlan(context, targets, strands.in(context.alphabet()));
    }

    /** The motifs, in the order of the output. */
    public List<Target> targets() {
        return targets;
    }

    @Override
    public List<Strand> strands() {
        return strands;
    }

    @Override
    public List<Motif> motifs() {
        return targets.stream().map(Target::motif).toList();
    }

    @Override
    public Alphabet alphabet() {
        return context.alphabet();
    }

    @Override
    public String describeBackground() {
        return background().toString();
    }

    @Override
    public <R> Totals scan(SequenceSource sequences, Function<List<Hit>, R> convert, Consumer<R> consumer) {
        return Scan.run(this, sequences, convert, consumer);
    }

    /** The background of the run. */
    public Background background() {
        return context.background();
    }

    @Override
    public List<ExtraColumn> extraColumns() {
        return extras.columns();
    }

    @Override
    public Probability chance(Hit hit, int motif) {
        return hit.motif().model().isScoredByPValue()
                ? asGood(targets.get(motif).distribution(), hit)
                : hit.pValue();
    }

    /** The tail of a distribution at a hit's score, or at its best if ambiguous letters took the hit beyond that. */
    public static Probability asGood(ScoreDistribution scores, Hit hit) {
        return scores.tail(Math.min(scores.indexOf(hit.thousandths()), scores.size() - 1));
    }

    @Override
    public RecordChances recordChances() {
        return new CountedRecords(this, context);
    }

    Footprints footprints() {
        return footprints;
    }

    /** One line about the motifs whose best match cannot pass the cut-off, if there are any. */
    public Optional<String> unreachableWarning() {
        return UnreachableMotifs.warning(targets);
    }

    /** One line about the first motif that chance alone gives several hits at each start, if there is one. */
    public Optional<String> floodWarning() {
        return targets.stream()
                .filter(target -> hitsPerStart(target) >= 2 && reportedPerStart(target) >= 2)
                .findFirst()
                .map(target -> target.motif().id() + " is expected to give " + Math.round(reportedPerStart(target))
                        + " hits at every position by chance; narrow its ranges, raise its cut-offs or lower -p");
    }

    /** The target's own chance may be a loose bound, where a method knows better. */
    private double reportedPerStart(Target target) {
        long length = 1L << 30;
        return context.expectedHits(target)
                .map(hits ->
                        (hits.in(2 * length).doubleValue() - hits.in(length).doubleValue()) / (double) length + 1e-9)
                .orElseGet(() -> hitsPerStart(target));
    }

    private static double hitsPerStart(Target target) {
        return target.probability().doubleValue() * target.motif().model().placementsPerResidue();
    }

    int threads() {
        return context.threads();
    }

    List<Pass> passes() {
        return passes;
    }

    int reach() {
        return passes.stream().mapToInt(Pass::reach).max().orElse(0);
    }

    int reachAcrossOrigin() {
        return passes.stream().filter(Pass::wraps).mapToInt(Pass::reach).max().orElse(0);
    }

    double hitsPerResidue() {
        return hitsPerResidue;
    }

    MotifStrands lanes() {
        return lanes;
    }

    HitExtras extras() {
        return extras;
    }
}
