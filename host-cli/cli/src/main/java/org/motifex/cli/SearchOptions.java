package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Ambiguity;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.motif.MotifFactory;
import org.motifex.host.internal.motif.MotifFiles;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.report.Gallery;
import org.motifex.host.internal.run.Providers;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.Reading;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.sequence.Strands;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Everything that decides what a hit is. Commands that find or judge motifs share it, so flags mean the same in all.
 */
final class SearchOptions {

    @Mixin
    MotifOptions motifOptions = new MotifOptions();

    @Option(
            names = {"-p", "--p-value"},
            order = 10,
            paramLabel = "P",
            converter = Values.PValue.class,
            description =
                    "The highest p-value of a hit, for all motifs. Without it, motifs that have no cut-off of their"
                            + " own get 1e-4.")
    @Nullable
    Double pValue;

    @Option(
            names = "--score",
            order = 11,
            paramLabel = "S",
            converter = Values.MinScore.class,
            description = "The lowest score of a hit, instead of a p-value.")
    @Nullable
    Integer minScore;

    @Mixin
    StrandOptions strandOptions = new StrandOptions();

    @Mixin
    BackgroundOptions backgroundOptions = new BackgroundOptions();

    @Mixin
    WeightOptions weightOptions = new WeightOptions();

    @Option(
            names = "--method",
            order = 50,
            paramLabel = "NAME",
            description = "The significance method. The default, auto, is the most exact that takes the motif.")
    String method = "auto";

    @Option(
            names = "--engine",
            order = 51,
            paramLabel = "NAME",
            description = "The search engine, for the motifs that it takes. The default, auto, is the fastest.")
    String engine = "auto";

    @Mixin
    ThreadOptions threadOptions = new ThreadOptions();

    /**
     * The motifs of a run and its settings.
     *
     * @param inputs the motif and background files that were read
     * @param portraits makes the motifs again with plain log-odds, from which a logo can recover their counts
     */
    record Setup(
            List<Motif> motifs,
            Cutoff cutoff,
            Strands strands,
            RunContext context,
            List<Path> inputs,
            Supplier<List<Motif>> portraits) {
        Gallery gallery(Invocation invocation) {
            Iterator<Motif> plain = portraits.get().iterator();
            Map<Motif, Motif> drawnAs = new HashMap<>();
            motifs.forEach(motif -> drawnAs.put(motif, plain.next()));
            return new Gallery(context, motif -> drawnAs.getOrDefault(motif, motif), invocation.terminal()::warn);
        }

        ScanPlan plan() {
            return ScanPlan.prepare(motifs, cutoff, strands, context);
        }
    }

    Setup setUp(Invocation invocation, Optional<SequenceFiles> sequences) {
        PluginCatalog plugins = invocation.plugins();
        // A configured cut-off stands in for 1e-4, so unlike a given one it leaves a motif's own cut-off alone.
        boolean given = invocation.isGiven("p-value") || invocation.isGiven("score");
        Cutoff cutoff = given ? cutoff(invocation) : Cutoff.NONE;
        Cutoff fallback = given ? Cutoff.NONE : cutoff(invocation);
        Strands strands = strandOptions.strands;
        Providers providers = new Providers(
                named(invocation, PluginKind.ENGINE, engine),
                named(invocation, PluginKind.METHOD, method),
                invocation.settings());
        MotifFiles files = new MotifFiles(
                plugins,
                invocation.terminal()::warn,
                invocation.facility().configuration()::motifFile,
                invocation.settings());
        List<MotifSource> sources = motifOptions.sources(files, invocation);
        Alphabet alphabet = MotifFactory.firstFitting(
                backgroundOptions.candidates(sequences),
                sequences.isPresent(),
                sources,
                plugins,
                files,
                invocation.settings());
        long expectedResidues = sequences.map(SequenceFiles::expectedResidues).orElse(0L);
        Background background = invocation.using(backgroundOptions.forSearch(alphabet, strands, sequences, invocation));
        Function<Weighting, List<Motif>> weighed = weighting ->
                new MotifFactory(plugins, files, background, weighting, invocation.settings()).defineAll(sources);
        List<Motif> motifs = new ArrayList<>();
        Ambiguity ambiguity =
                sequences.map(SequenceFiles::reading).map(Reading::ambiguity).orElse(Ambiguity.SKIP);
        for (Motif defined : weighed.apply(weightOptions.weighting())) {
            Motif motif = ambiguity == Ambiguity.SKIP
                    ? defined
                    : defined.withModel(defined.model()
                            .under(
                                    ambiguity,
                                    own -> invocation
                                            .terminal()
                                            .warn("--ambiguous does not apply to "
                                                    + (own.equals(defined.model()) ? "" : "a part of ") + defined.id()
                                                    + ", whose class has its own rule")));
            motifs.add(motif.cutoff().isNone() ? motif.withCutoff(fallback) : motif);
        }
        boolean rna = alphabet == Alphabet.RNA
                || sources.stream()
                        .anyMatch(source -> source instanceof Matrix matrix && matrix.alphabet() == Alphabet.RNA);
        strandOptions.warnOfAntisense(rna && alphabet.isNucleotide() && sequences.isPresent(), invocation);
        List<Path> inputs = new ArrayList<>(files.paths());
        inputs.addAll(backgroundOptions.inputs());
        inputs.addAll(weightOptions.inputs());
        RunContext context = new RunContext(plugins, providers, background, threadOptions.threads, expectedResidues);
        return new Setup(
                motifs,
                cutoff,
                strands,
                context,
                inputs,
                () -> weighed.apply(Weighting.proportional(Weighting.Pseudocount.of(0))));
    }

    private Cutoff cutoff(Invocation invocation) {
        if (pValue != null && minScore != null) {
            throw invocation.badUsage("-p and --score are both given; choose one");
        }
        if (minScore != null) {
            return Cutoff.score(minScore);
        }
        return pValue != null ? Cutoff.pValue(pValue) : Cutoff.NONE;
    }

    private static Optional<String> named(Invocation invocation, PluginKind<?> kind, String name) {
        return name.equals("auto")
                ? Optional.empty()
                : Optional.of(invocation.plugin(kind, name).name());
    }

    int threads() {
        return threadOptions.threads;
    }
}
