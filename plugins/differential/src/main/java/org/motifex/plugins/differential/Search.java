package org.motifex.plugins.differential;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.SplitMix;

/**
 * Finds motifs one at a time. Each round refines the most enriched words into matrices, tests the best matrix on
 * records that the search has not seen, and erases its sites.
 */
final class Search {
    /** The search ends when so many matrices have failed the test, so each p-value is multiplied by this. */
    private static final int TRIES = 3;

    /** Small samples get more seeds from each family, up to about this many residues to scan for one step of each. */
    private static final int SEED_RESIDUES = 1_200_000;

    private static final int MOST_SEEDS = 3;

    /** So much is erased on each side of a site in an interspersed repeat, lest every piece of it be a motif. */
    private static final int REPEAT_MARGIN = 100;

    private static final int TOO_FEW = 30;

    private final Request request;
    private final DiscoveryContext context;
    private final SplitMix random;
    private final List<List<Shape>> shapes;
    private final Refinement refinement;
    private final Permutations permutations;
    private final Findings findings;
    private final Sample original;
    private Split split;

    Search(Request request, DiscoveryContext context) {
        this.request = request;
        this.context = context;
        SplitMix seeded = new SplitMix(request.seed());
        random = seeded.child(0);
        shapes = Shape.families(request);
        split = Split.of(context, random);
        original = split.original();
        refinement = new Refinement(request, letters(split.training().controls()), context.run());
        permutations = new Permutations(context.run(), i -> randomisedScore(seeded.child(1 + i)));
        findings = new Findings(refinement, context.run().background(), original, context.sequences());
    }

    private Background letters(Records records) {
        double[] counts = new double[request.alphabet().size()];
        Arrays.fill(counts, 1);
        for (Chunk record : records.chunks()) {
            for (int i = 0; i < record.end(); i++) {
                if (record.codes()[i] < counts.length) {
                    counts[record.codes()[i]]++;
                }
            }
        }
        Background seen = Background.of(request.alphabet(), counts);
        return request.strands().size() > 1 ? seen.strandSymmetric() : seen;
    }

    Discovery run() {
        warnIfTooFew();
        Seeds seeds = new Seeds(request.alphabet(), shapes, split.training());
        int tries = split.holdsOut() ? TRIES : 1;
        int failures = 0;
        for (int round = 0; failures < tries && findings.count() < request.top(); round++) {
            seeds.update(split.training());
            Optional<Fit> best = refinement.best(split.training(), seeds.best(seedsPerFamily()));
            if (best.isEmpty() || round == 2 * request.top() + TRIES) {
                break;
            }
            Probability pValue = pValue(best.get());
            if (pValue.isAtMost(request.maxPValue())) {
                accept(best.get(), pValue);
            } else {
                erase(best.get(), 0);
                failures++;
            }
            context.progress(Math.max((double) findings.count() / request.top(), (double) failures / tries));
        }
        if (findings.count() == Request.DEFAULT_TOP && request.top() == Request.DEFAULT_TOP) {
            context.warn("the search stopped at " + request.top() + " motifs; raise --top to look for more");
        }
        return findings.discovery();
    }

    private void warnIfTooFew() {
        long peaks = IntStream.range(0, original.peaks().size())
                .filter(peak ->
                        original.peaks().placements(peak, request.widths().min()) > 0)
                .count();
        if (peaks < TOO_FEW) {
            context.warn("there are too few sequences (" + peaks + ") to find any but a strong motif that most of them"
                    + " hold; give " + TOO_FEW + " or more if you can");
        } else if (original.controls().size() < TOO_FEW) {
            context.warn("there are too few controls (" + original.controls().size()
                    + ") to find any but a strong motif; give more, or use --control shuffle");
        }
    }

    private int seedsPerFamily() {
        long affordable = SEED_RESIDUES / (1 + split.training().residues());
        return (int) Math.max(1, Math.min(MOST_SEEDS, affordable));
    }

    private Probability pValue(Fit fit) {
        if (split.holdsOut()) {
            Probability once =
                    refinement.transfer(fit, split.heldOut()).contrast().nominal();
            return once.isAtMost(1.0 / TRIES) ? once.times(TRIES) : Probability.ONE;
        }
        return permutations.pValue(fit.score(), request.maxPValue());
    }

    private double randomisedScore(SplitMix stream) {
        Sample sample = original.randomised(stream);
        List<int[]> seeds = new Seeds(request.alphabet(), shapes, sample).best(seedsPerFamily());
        return refinement.serial().best(sample, seeds).map(Fit::score).orElse(0.0);
    }

    /** A motif that has passed its test is improved with the held-out records. */
    private void accept(Fit fit, Probability pValue) {
        Fit polished = fit;
        Exactness exactness = Exactness.ESTIMATE;
        if (split.holdsOut()) {
            Fit whole = refinement.fit(fit.scanner(), split.whole());
            polished = refinement.finish(refinement.next(whole).orElse(whole));
            exactness = whole.contrast().matched() ? Exactness.UPPER_BOUND : Exactness.ESTIMATE;
        }
        Repeat repeat = Repeat.of(original.peaks(), polished.sitesInPeaks());
        findings.add(polished, pValue, exactness, repeat);
        erase(polished, repeat == Repeat.INTERSPERSED ? REPEAT_MARGIN : 0);
    }

    private void erase(Fit fit, int margin) {
        List<Sample> parts = List.of(split.training(), split.heldOut());
        SplitMix streams = new SplitMix(random.nextLong());
        List<Sample> erased = context.run()
                .inParallel(2, i -> parts.get(i).without(fit.scanner(), fit.cutoff(), margin, streams.child(i)));
        split = new Split(erased.get(0), erased.get(1), original);
    }
}
