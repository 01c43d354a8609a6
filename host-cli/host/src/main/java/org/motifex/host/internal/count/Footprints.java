package org.motifex.host.internal.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.motifex.api.Probability;
import org.motifex.api.model.Footprint;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;

/**
 * The footprints of a scan's motifs, of which equal ones are kept once. Sequence with no ambiguous letter needs none,
 * so they are made when the first turns up. Any thread may ask.
 */
public final class Footprints {
    private final List<Target> targets;
    private final SearchContext context;
    private final Map<Boolean, Table> tables = new ConcurrentHashMap<>();

    /** The different footprints, and for each motif the index of its own. */
    record Table(List<Footprint> distinct, List<Integer> ofMotif) {
        int reach() {
            return distinct.stream().mapToInt(Footprint::reach).max().orElse(0);
        }
    }

    private record TargetSearch(Target target, int ambiguousCodes, SearchContext context) implements Footprint.Search {
        @Override
        public int minScore() {
            return target.searchScore().orElseThrow();
        }

        @Override
        public Probability probability() {
            return target.probability();
        }

        @Override
        public Footprint.Search part(Model model, OptionalInt minScore, OptionalDouble maxPValue) {
            Motif part = new Motif(target.motif().id(), target.motif().name(), model, new Cutoff(minScore, maxPValue));
            return new TargetSearch(context.calibrate(part, Cutoff.NONE), ambiguousCodes, context);
        }
    }

    /** The footprints of these motifs at their cut-offs. */
    public Footprints(List<Target> targets, SearchContext context) {
        this.targets = targets;
        this.context = context;
    }

    /** The table for sequence whose ambiguous letters are all the wildcard, or may be any. */
    Table table(boolean wildcardsOnly) {
        return tables.computeIfAbsent(wildcardsOnly, this::make);
    }

    private Table make(boolean wildcardsOnly) {
        Alphabet alphabet = context.alphabet();
        int codes = wildcardsOnly ? 1 << alphabet.wildcard() : (1 << alphabet.separator()) - (1 << alphabet.size());
        Map<Footprint, Integer> indexes = new LinkedHashMap<>();
        List<Integer> ofMotif = new ArrayList<>();
        for (Target target : targets) {
            Model model = target.motif().model();
            Footprint footprint = target.minScore().isEmpty()
                    ? Footprint.solid(model.minLength())
                    : model.footprint(new TargetSearch(target, codes, context));
            ofMotif.add(indexes.computeIfAbsent(footprint, absent -> indexes.size()));
        }
        return new Table(List.copyOf(indexes.keySet()), ofMotif);
    }

    List<Target> targets() {
        return targets;
    }

    SearchContext context() {
        return context;
    }
}
