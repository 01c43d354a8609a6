package org.motifex.host.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.Settings;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.Query;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;

/**
 * Introduces models to the engines and methods that take them, and tells those about the run.
 *
 * @param background that of the random sequence
 * @param calibration the background that settles cut-offs and the p-values of hits
 */
public record RunContext(
        PluginCatalog plugins,
        Providers providers,
        Background background,
        Background calibration,
        int threads,
        long expectedResidues)
        implements SearchContext {
    /** From this many motifs on, their distributions may not all be held. */
    public static final int LARGE_COLLECTION = 2000;

    /** A run with one background. */
    public RunContext(
            PluginCatalog plugins, Providers providers, Background background, int threads, long expectedResidues) {
        this(plugins, providers, background, background, threads, expectedResidues);
    }

    /** The same search, with the same hits, in random sequence from another background. */
    public RunContext under(Background other) {
        return new RunContext(plugins, providers, other, calibration, threads, expectedResidues);
    }

    @Override
    public Settings settings() {
        return providers.settings();
    }

    @Override
    public Optional<String> requestedMethod() {
        return providers.method();
    }

    @Override
    public <T> List<T> inParallel(int count, IntFunction<T> task) {
        return Workers.map(threads, count, task);
    }

    /** Works on items in parallel, and hands over each result, in order, as soon as it is ready. */
    public <T, R> void inOrder(List<T> items, Function<T, R> work, Consumer<R> results) {
        OrderedPipeline.<R>run(
                threads, jobs -> items.forEach(item -> jobs.accept(out -> out.accept(work.apply(item)))), results);
    }

    /** The engine that the user named if it takes the model, and otherwise the fastest that does. */
    public Installed<SearchEngine> engineFor(Model model) {
        return EngineChoice.of(model, plugins, providers.engine());
    }

    @Override
    public ChunkScanner scanner(List<Query> queries, long residues) {
        RunContext resized = new RunContext(plugins, providers, background, calibration, threads, residues);
        return CombinedScanner.prepare(queries, resized);
    }

    /**
     * Cut-offs come from the method that the user named if it gives distributions, and otherwise from the most exact.
     */
    @Override
    public Target calibrate(Motif motif, Cutoff requested) {
        return under(calibration).target(motif, Target.cutoffInForce(motif, requested));
    }

    /** Calibrates a collection, unless a sample shows that it cannot fit. Few hits need few distributions at once. */
    public List<Target> calibrateAll(List<Motif> motifs, Cutoff cutoff) {
        IntFunction<Target> whole = index -> calibrate(motifs.get(index), cutoff);
        int step = motifs.size() / 100;
        double hitsOfEach = 0;
        long bytes = 0;
        for (Target sample : inParallel(motifs.size() < LARGE_COLLECTION ? 0 : 100, i -> whole.apply(i * step))) {
            hitsOfEach += 2 * sample.probability().doubleValue() * (double) expectedResidues / 100;
            bytes += step * (700 + 21L * sample.distribution().size());
        }
        long heap = Runtime.getRuntime().maxMemory();
        boolean lean = bytes > heap / 2 && hitsOfEach < 25 && motifs.size() * (7500 + 125 * hitsOfEach) < (double) heap;
        if (bytes > heap && !lean) {
            String remedy = "set MOTIFEX_JAVA_OPTS=-Xmx" + ((bytes >> 29) + 1) + "g, or search for fewer at once";
            throw new InputException(motifs.size() + " motifs do not fit a heap of " + (heap >> 20) + " MB", remedy);
        }
        return inParallel(motifs.size(), lean ? index -> lean(() -> whole.apply(index)) : whole);
    }

    private static Target lean(Supplier<Target> source) {
        Target whole = source.get();
        Supplier<ScoreDistribution> again = () -> source.get().distribution();
        return new Target(whole.motif(), whole.cutoff(), whole.distribution().recomputedBy(again));
    }

    @Override
    public Target reweigh(Target calibrated) {
        if (background.equals(calibration)) {
            return calibrated;
        }
        // A p-value becomes the score that it stood for, unless it is a condition on the score already, or none at all.
        Motif motif = calibrated.motif();
        boolean stays = motif.model().isScoredByPValue() || calibrated.cutoff().equals(Cutoff.pValue(1));
        return target(
                motif,
                stays ? calibrated.cutoff() : Cutoff.score(calibrated.minScore().orElse(Score.LIMIT)));
    }

    private Target target(Motif motif, Cutoff cutoff) {
        ScoreDistribution answer = methods().askAny(motif, method -> method.distribution(motif.model(), cutoff, this));
        return new Target(motif, cutoff, answer);
    }

    @Override
    public Optional<ExpectedHits> expectedHits(Target target) {
        return methods().askAll(target.motif(), method -> method.expectedHits(target, this));
    }

    /** The chance of a hit in a whole sequence, if a method can give it exactly. */
    public Optional<Probability> exactChance(Target target, Trial trial) {
        return methods()
                .askExact(target.motif(), method -> method.significance(target, trial, this))
                .filter(answer ->
                        answer.lower().equals(answer.upper()) && !answer.upper().isZero())
                .map(Significance::atLeastOne);
    }

    /** The same run with the choice of method left to their priorities. */
    public RunContext withAutomaticMethod() {
        return new RunContext(
                plugins,
                new Providers(providers.engine(), Optional.empty(), settings()),
                background,
                calibration,
                threads,
                expectedResidues);
    }

    /**
     * Puts a question about a motif to the method that the user named, or else to each in the order of priority.
     *
     * @throws InputException if none answers
     */
    public <T> T ask(Motif motif, Function<SignificanceMethod, Optional<T>> question) {
        return methods().ask(motif, question);
    }

    private MethodChoice methods() {
        return new MethodChoice(plugins, providers, background);
    }
}
