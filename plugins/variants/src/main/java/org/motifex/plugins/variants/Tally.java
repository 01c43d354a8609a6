package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.toolkit.Counts;

/** Counts a run's variants and effects, and keeps the strongest effects. */
final class Tally {
    static final int KEPT = 200;

    private static final Comparator<Effect> STRONGEST_FIRST =
            Comparator.comparingDouble(effect -> -Math.abs(effect.log10Ratio()));

    private final boolean keepsStrongest;
    private final Map<Effect.Kind, Long> kinds = new EnumMap<>(Effect.Kind.class);
    private final List<Effect> strongest = new ArrayList<>();
    private final AtomicLong records = new AtomicLong();
    private long alleles;

    Tally(boolean keepsStrongest) {
        this.keepsStrongest = keepsStrongest;
    }

    /** Sums up a batch, on any thread, and returns the step that adds it to the run's totals. */
    Runnable prepare(Batch batch, List<Effect> effects) {
        Map<Effect.Kind, Long> counts = new EnumMap<>(Effect.Kind.class);
        effects.forEach(effect -> counts.merge(effect.kind(), 1L, Long::sum));
        List<Effect> best = keepsStrongest
                ? effects.stream().sorted(STRONGEST_FIRST).limit(KEPT).toList()
                : List.of();
        int lines = batch.records().size();
        int changes = batch.changes().size();
        return () -> {
            records.addAndGet(lines);
            alleles += changes;
            counts.forEach((kind, count) -> kinds.merge(kind, count, Long::sum));
            strongest.addAll(best);
            strongest.sort(STRONGEST_FIRST);
            strongest
                    .subList(Math.min(KEPT, strongest.size()), strongest.size())
                    .clear();
        };
    }

    /** Any thread may ask. */
    long records() {
        return records.get();
    }

    /** Of equals, the first in the output comes first. */
    List<Effect> strongest() {
        return strongest;
    }

    /** The lines of the summary, by their labels. */
    Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "variants", Counts.of(records.get(), "record") + ", with " + Counts.of(alleles, "allele") + " scored");
        facts.put(
                "effects",
                Stream.of(Effect.Kind.values())
                        .map(kind -> Counts.of(kinds.getOrDefault(kind, 0L)) + " " + kind)
                        .collect(Collectors.joining(", ")));
        return facts;
    }
}
