package org.motifex.plugins.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.motifex.api.Probability;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;
import org.motifex.api.pattern.Range;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;

/**
 * Lists the ways to lay out a pattern's parts, each with the condition that all match there, that no forbidden part
 * does, and that the combined probability passes the cut-off. Parts that overlap ask about the same residues, so
 * nothing is taken to be independent.
 */
final class PatternPlacements {
    private final Composite composite;
    private final Target pattern;
    private final StrandView view;
    private final Diagrams diagrams;
    private final SearchContext context;
    private final Map<Part, Judged> judged = new HashMap<>();
    private final List<Placement> placements = new ArrayList<>();

    /** A part as it would be searched for alone. */
    private record Judged(Target target, int minScore, Matches matches) {}

    /** A part at a place. */
    private record Site(Judged part, int start, int length) {
        Diagram atLeast(int score) {
            return part.matches().at(start, length, score);
        }
    }

    PatternPlacements(Composite composite, Target pattern, StrandView view, SearchContext context) {
        this.composite = composite;
        this.pattern = pattern;
        this.view = view;
        this.diagrams = view.diagrams();
        this.context = context;
    }

    List<Placement> all() {
        composite.choices().forEach(choice -> place(choice, List.of(), Diagram.ALWAYS));
        return placements;
    }

    private void place(List<Part> choice, List<Site> placed, Diagram soFar) {
        if (soFar == Diagram.NEVER) {
            return;
        }
        if (placed.size() == choice.size()) {
            Diagram hit = diagrams.and(soFar, passing(placed, Probability.ONE));
            if (hit != Diagram.NEVER) {
                placements.add(new Placement(hit, choice.get(0).step()));
            }
            return;
        }
        for (Site site : sites(choice.get(placed.size()), placed)) {
            List<Site> more = Stream.concat(placed.stream(), Stream.of(site)).toList();
            place(
                    choice,
                    more,
                    unvetoed(diagrams.and(soFar, site.atLeast(site.part().minScore())), more));
        }
    }

    /** Adds the absence of the forbidden parts that are measured from the part placed last. */
    private Diagram unvetoed(Diagram condition, List<Site> placed) {
        Diagram rest = condition;
        for (Part part : composite.forbidden()) {
            if (part.range().orElseThrow().from() == placed.size() - 1) {
                for (Site site : sites(part, placed)) {
                    rest = diagrams.without(rest, site.atLeast(site.part().minScore()));
                }
            }
        }
        return rest;
    }

    /** Every start in a part's range, with every length. */
    private List<Site> sites(Part part, List<Site> placed) {
        Judged own = judged.computeIfAbsent(part, this::judge);
        int first = part.range()
                .map(range -> firstStart(range, placed.get(range.from())))
                .orElse(0);
        List<Site> sites = new ArrayList<>();
        for (int index = 0; index < part.starts(); index++) {
            int start = first + index * part.step();
            own.matches().lengths().forEach(length -> {
                diagrams.charge();
                sites.add(new Site(own, start, length));
            });
        }
        return sites;
    }

    private static int firstStart(Range range, Site earlier) {
        return (int) range.origin(earlier.start(), earlier.start() + earlier.length()) + range.min();
    }

    private Judged judge(Part part) {
        Motif alone =
                new Motif(part.name(), part.name(), part.model(), part.motif().cutoff());
        Matches matches = Matches.of(Placement.unstepped(part.model()), view);
        Target target = context.calibrate(alone, Cutoff.NONE);
        return new Judged(target, target.minScore().orElse(Score.LIMIT), matches);
    }

    /**
     * The condition that some parts, which are known to match, bring a product of p-values down to the cut-off. A
     * higher score only lowers the product, so it is enough to ask for each score or more.
     */
    private Diagram passing(List<Site> sites, Probability product) {
        diagrams.charge();
        if (passes(product, sites, Judged::minScore)) {
            return Diagram.ALWAYS;
        }
        if (!passes(product, sites, part -> Score.LIMIT)) {
            return Diagram.NEVER;
        }
        Site site = sites.get(0);
        ScoreDistribution scores = site.part().target().distribution();
        Diagram any = Diagram.NEVER;
        Diagram previous = Diagram.NEVER;
        for (int index = 0; index < scores.size() && previous != Diagram.ALWAYS; index++) {
            if (scores.score(index) >= site.part().minScore()) {
                Diagram rest = passing(sites.subList(1, sites.size()), product.times(scores.tail(index)));
                // A score that asks the same of the other parts as the one below it adds nothing.
                any = rest == previous ? any : diagrams.or(any, diagrams.and(site.atLeast(scores.score(index)), rest));
                previous = rest;
            }
        }
        return any;
    }

    /** Multiplies in the order of the slots, as the engine does, so that a product at the cut-off rounds alike. */
    private boolean passes(Probability product, List<Site> sites, ToIntFunction<Judged> score) {
        Probability combined = product;
        for (Site site : sites) {
            combined = combined.times(site.part().target().pValue(score.applyAsInt(site.part())));
        }
        return pattern.cutoff().admits(Target.score(combined), combined);
    }
}
