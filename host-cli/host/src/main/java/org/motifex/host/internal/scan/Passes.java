package org.motifex.host.internal.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.motifex.api.model.Model;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.plugin.CheckedScanner;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.sequence.Circles;

/** Assigns the motif strands to engines, so that each engine prepares all of its queries together. */
final class Passes {
    /** The queries of a pass so far, and their motif strands. */
    private record Group(
            Installed<SearchEngine> engine,
            boolean reversed,
            boolean wraps,
            List<Query> queries,
            List<Integer> motifStrands) {}

    private final List<Group> groups = new ArrayList<>();

    private Passes() {}

    static List<Pass> prepare(MotifStrands motifStrands, RunContext context) {
        Passes passes = new Passes();
        for (int index = 0; index < motifStrands.count(); index++) {
            passes.add(index, motifStrands.get(index), context);
        }
        return passes.groups.stream().map(group -> prepare(group, context)).toList();
    }

    private void add(int index, MotifStrands.MotifStrand motifStrand, RunContext context) {
        OptionalInt minScore = motifStrand.target().searchScore();
        if (minScore.isPresent()) {
            Model model = motifStrand.motif().model();
            Optional<Model> forward = motifStrand.strand() == Strand.REVERSE ? model.mirror() : Optional.of(model);
            Query query = new Query(forward.orElse(model), minScore.getAsInt());
            Group group = group(context.engineFor(query.model()), forward.isEmpty(), Circles.wraps(model));
            group.queries().add(query);
            group.motifStrands().add(index);
        }
    }

    /** Groups are few, and a record as a map's key would cost every start the making of its {@code hashCode}. */
    private Group group(Installed<SearchEngine> engine, boolean reversed, boolean wraps) {
        for (Group group : groups) {
            if (group.engine().name().equals(engine.name()) && group.reversed() == reversed && group.wraps() == wraps) {
                return group;
            }
        }
        groups.add(new Group(engine, reversed, wraps, new ArrayList<>(), new ArrayList<>()));
        return groups.get(groups.size() - 1);
    }

    private static Pass prepare(Group group, RunContext context) {
        List<Query> queries = List.copyOf(group.queries());
        return new Pass(
                group.engine(),
                new CheckedScanner(group.engine().call(engine -> engine.prepare(queries, context))),
                group.motifStrands().stream().mapToInt(Integer::intValue).toArray(),
                group.reversed(),
                queries.stream().mapToInt(query -> query.model().reach()).max().orElseThrow(),
                group.wraps());
    }
}
