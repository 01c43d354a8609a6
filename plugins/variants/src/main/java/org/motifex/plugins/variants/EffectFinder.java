package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.motifex.api.InputException;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.UnreachableMotifs;

/** Finds the effects of changes on a run's motifs. Many threads may use it at once. */
final class EffectFinder {
    /** Each allele is cut out with twice the longest motif's reach on each side. */
    private static final int LONGEST_REACH = 100_000;

    private final List<AlleleScorer> scorers;
    private final List<Screen> screens;
    private final double minRatio;

    /** The number of variants is a guess, which keeps the engines' set-up in proportion. */
    EffectFinder(MotifSearch search, double minRatio, long variants, Consumer<String> warnings) {
        SearchContext context = search.context();
        List<Motif> motifs = search.motifs();
        motifs.forEach(EffectFinder::requireBounded);
        List<Target> all = context.inParallel(motifs.size(), i -> context.calibrate(motifs.get(i), search.cutoff()));
        List<Target> targets =
                all.stream().filter(target -> target.minScore().isPresent()).toList();
        UnreachableMotifs.warning(all).ifPresent(warnings);
        this.scorers = targets.stream()
                .map(target -> new AlleleScorer(target, search.strands(), context, warnings))
                .toList();
        this.screens = Screen.of(targets, search.strands(), context, 2 * variants);
        this.minRatio = minRatio;
    }

    private static void requireBounded(Motif motif) {
        int reach = motif.model().reach();
        if (reach > LONGEST_REACH) {
            String length = reach == Model.UNBOUNDED ? "any number of" : "over " + Counts.of(LONGEST_REACH);
            throw new InputException(
                    "a match of " + motif.id() + " can depend on " + length
                            + " bases, so it has no window around a variant",
                    "give its repeats and gaps an upper limit, as in A{5,20}, and write exact instead of stepped");
        }
    }

    /** The residues that alleles need on each side of a change. */
    int flank() {
        return 2
                * scorers.stream()
                        .mapToInt(scorer -> scorer.target().motif().model().reach())
                        .max()
                        .orElse(0);
    }

    /** Whether the p-value of every hit is exact. */
    boolean isExact() {
        return scorers.stream()
                .allMatch(scorer -> scorer.target().distribution().accuracy() == Accuracy.EXACT);
    }

    /** The effects, by change and then by motif. */
    List<Effect> find(List<Change> changes) {
        List<Allele> alleles = new ArrayList<>();
        for (Change change : changes) {
            alleles.add(change.ref());
            alleles.add(change.alt());
        }
        LongStream.Builder found = LongStream.builder();
        for (Screen screen : screens) {
            screen.scan(alleles, (motif, allele) -> found.add(((long) (allele / 2) << Integer.SIZE) | motif));
        }
        long[] candidates = found.build().toArray();
        Arrays.sort(candidates);
        List<Effect> effects = new ArrayList<>();
        for (int i = 0; i < candidates.length; i++) {
            if (i == 0 || candidates[i] != candidates[i - 1]) {
                Change change = changes.get((int) (candidates[i] >> Integer.SIZE));
                Effect.of(change, scorers.get((int) candidates[i]), minRatio).ifPresent(effects::add);
            }
        }
        return effects;
    }
}
