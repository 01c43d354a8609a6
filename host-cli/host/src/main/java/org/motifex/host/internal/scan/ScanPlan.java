package org.motifex.host.internal.scan;

import java.util.List;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.count.Footprints;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.sequence.Strands;
import org.motifex.toolkit.HitExtras;
import org.motifex.toolkit.UnreachableMotifs;

/** Motifs with their cut-offs settled and their engines prepared. Immutable. */
public final class ScanPlan {
    /** The most motifs in one run. The number of a motif on a strand must fit its part of a sort key. */
    private static final int MAX_MOTIFS = 1_000_000;

    private final RunContext context;
    private final List<Target> targets;
    private final List<Strand> strands;
    private final Footprints footprints;
    private final MotifStrands motifStrands;
    private final List<Pass> passes;
    private final HitExtras extras;
    private final double hitsPerResidue;

    private ScanPlan(RunContext context, List<Target> targets, List<Strand> strands) {
        this.context = context;
        this.targets = targets;
        this.strands = strands;
        this.footprints = new Footprints(targets, context);
        this.motifStrands = new MotifStrands(targets, strands, context.alphabet());
        this.passes = Passes.prepare(motifStrands, context);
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
        return new ScanPlan(context, context.calibrateAll(motifs, cutoff), strands.in(context.alphabet()));
    }

    /** The motifs, in the order of the output. */
    public List<Target> targets() {
        return targets;
    }

    /** The strands that are searched. */
    public List<Strand> strands() {
        return strands;
    }

    /** The motifs of the targets. Hits refer to these very objects. */
    public List<Motif> motifs() {
        return targets.stream().map(Target::motif).toList();
    }

    /** The alphabet of the motifs and the sequences. */
    public Alphabet alphabet() {
        return context.alphabet();
    }

    /** The background of the run. */
    public Background background() {
        return context.background();
    }

    /** The columns that the hits have beyond the standard ones. */
    public List<ExtraColumn> extraColumns() {
        return extras.columns();
    }

    /** What the motifs need of a record to be tested in it. */
    public Footprints footprints() {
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

    /** The engines, methods and threads of the run. */
    public RunContext context() {
        return context;
    }

    List<Pass> passes() {
        return passes;
    }

    /** The most residues that any motif reads from one start. */
    public int reach() {
        return passes.stream().mapToInt(Pass::reach).max().orElse(0);
    }

    int reachAcrossOrigin() {
        return passes.stream().filter(Pass::wraps).mapToInt(Pass::reach).max().orElse(0);
    }

    double hitsPerResidue() {
        return hitsPerResidue;
    }

    MotifStrands motifStrands() {
        return motifStrands;
    }

    HitExtras extras() {
        return extras;
    }
}
