package org.motifex.plugins.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.motifex.api.model.Model;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.DinucleotideShuffle;

/**
 * Draws the samples of a trial and searches them, in time samples x length. They are drawn in batches, each with a
 * generator that depends only on the seed and the batch's place, so the number of threads changes nothing.
 */
final class Experiment {
    private static final int MAX_BATCHES = 256;

    private final Model model;
    private final Trial trial;
    private final SearchContext context;
    private final List<Chunk> templates;
    private final long length;
    private final int samples;

    Experiment(Model model, Trial trial, SearchContext context) {
        this.model = model;
        this.trial = trial;
        this.context = context;
        this.templates = trial.sampling().templates();
        this.length = templates.isEmpty()
                ? trial.length()
                : templates.stream().mapToLong(Experiment::length).sum();
        this.samples = WorkBudget.samples(length, trial.sampling().samples());
    }

    int samples() {
        return samples;
    }

    /** The number of places at which the model is tried in one sample. */
    double placements() {
        if (templates.isEmpty()) {
            return trial.placements(model);
        }
        return templates.stream()
                .mapToDouble(template -> trial.withLength(length(template)).placements(model))
                .sum();
    }

    Tally run(int minScore, Tally.Kept kept) {
        StrandScanner scanner =
                new StrandScanner(new Query(model, minScore), trial.strands(), context, length * samples);
        SplittableRandom root = new SplittableRandom(trial.sampling().seed());
        int batches = Math.min(samples, MAX_BATCHES);
        List<SplittableRandom> generators =
                Stream.generate(root::split).limit(batches).toList();
        Tally total = new Tally(kept);
        context.inParallel(batches, batch -> {
            Tally tally = new Tally(kept);
            for (long sample = batch; sample < samples; sample += batches) {
                draw(generators.get(batch), chunk -> scanner.scan(chunk, tally));
                tally.endSample();
            }
            total.add(tally);
            return batch;
        });
        return total;
    }

    private void draw(RandomGenerator random, Consumer<Chunk> chunks) {
        if (templates.isEmpty()) {
            new RandomRecord(context.background(), length, model.reach(), RandomRecord.PIECE).draw(random, chunks);
        }
        for (Chunk template : templates) {
            chunks.accept(DinucleotideShuffle.of(template, random));
        }
    }

    private static int length(Chunk template) {
        return template.end() - template.begin();
    }
}
