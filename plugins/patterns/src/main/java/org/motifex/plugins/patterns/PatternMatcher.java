package org.motifex.plugins.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.pattern.Range;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Chunk;

/** Follows a route from each match of its rarest part, depth first, to the hits that start in one chunk's range. */
final class PatternMatcher {
    /** The most partial matches to try around one match of the rarest part. */
    static final int WORK_LIMIT = 5_000_000;

    private final Route route;
    private final Chunk chunk;
    private final Function<PartScanner, PartMatches> found;
    private final PartMatches.Match[] placed;
    private final Probability[] pValues;
    private int work;

    private record Request(int query, int minScore, MatchSink sink) {}

    PatternMatcher(Route route, Chunk chunk, Function<PartScanner, PartMatches> found) {
        this.route = route;
        this.chunk = chunk;
        this.found = found;
        this.placed = new PartMatches.Match[route.slots().size()];
        this.pValues = new Probability[placed.length];
    }

    void report(int query, int minScore, MatchSink sink) {
        Request request = new Request(query, minScore, sink);
        PartScanner rarest = route.slots().get(route.steps().get(0).slot());
        for (PartMatches.Match match : found.apply(rarest).starting(chunk.from(), chunk.to() - 1L + route.lead())) {
            work = 0;
            place(0, match, Probability.ONE, request);
        }
    }

    private void place(int depth, PartMatches.Match match, Probability soFar, Request request) {
        if (++work > WORK_LIMIT) {
            throw tooMuchWork();
        }
        Route.Step step = route.steps().get(depth);
        placed[step.slot()] = match;
        pValues[step.slot()] = route.slots().get(step.slot()).target().pValue(match.score());
        Probability product = soFar.times(pValues[step.slot()]);
        // One thousandth of slack, since the hit's own product is taken in another order.
        boolean hopeless =
                request.minScore() > 0 && Target.score(product.times(step.bestOfRest())) + 1 < request.minScore();
        if (hopeless || match.start() < chunk.from() || isVetoed(step, match)) {
            return;
        }
        if (depth + 1 == placed.length) {
            finish(request);
            return;
        }
        for (PartMatches.Match next : candidates(route.steps().get(depth + 1))) {
            place(depth + 1, next, product, request);
        }
    }

    private boolean isVetoed(Route.Step step, PartMatches.Match match) {
        for (PartScanner forbidden : step.forbidden()) {
            if (!inRange(forbidden, match).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private List<PartMatches.Match> candidates(Route.Step step) {
        PartScanner part = route.slots().get(step.slot());
        PartMatches.Match neighbour = placed[step.neighbour()];
        return step.slot() > step.neighbour()
                ? inRange(part, neighbour)
                : leadingTo(part, route.slots().get(step.neighbour()), neighbour);
    }

    /** The matches of a part in its range from an earlier part's match. */
    private List<PartMatches.Match> inRange(PartScanner part, PartMatches.Match earlier) {
        Range range = part.range();
        long origin = range.origin(earlier.start(), earlier.end());
        List<PartMatches.Match> matches = found.apply(part).starting(origin + range.min(), origin + range.max());
        matches.removeIf(match -> !part.follows(earlier, match));
        return matches;
    }

    /** The matches of an earlier part that have a later part's match in range. */
    private List<PartMatches.Match> leadingTo(PartScanner earlier, PartScanner later, PartMatches.Match own) {
        Range range = later.range();
        long first = own.start() - range.origin(0, earlier.longest()) - range.max();
        List<PartMatches.Match> matches = found.apply(earlier).starting(first, (long) own.start() - range.min());
        matches.removeIf(match -> !later.follows(match, own));
        return matches;
    }

    private void finish(Request request) {
        int start = Integer.MAX_VALUE;
        int end = 0;
        Probability combined = Probability.ONE;
        List<MatchParts.Span> spans = new ArrayList<>(placed.length);
        for (int slot = 0; slot < placed.length; slot++) {
            start = Math.min(start, placed[slot].start());
            end = Math.max(end, placed[slot].end());
            combined = combined.times(pValues[slot]);
            spans.add(new MatchParts.Span(
                    route.slots().get(slot).part().name(), placed[slot].start(), placed[slot].end()));
        }
        int score = Target.score(combined);
        if (start < chunk.to() && score >= request.minScore()) {
            request.sink().accept(request.query(), start, end, score, new MatchParts(spans, Optional.of(combined)));
        }
    }

    private InputException tooMuchWork() {
        String names = route.slots().stream().map(slot -> slot.part().name()).collect(Collectors.joining(", "));
        return new InputException(
                "the parts " + names + " combine in more than " + WORK_LIMIT + " ways at one place",
                "narrow their ranges or raise their cut-offs");
    }
}
