package org.motifex.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.background.Backgrounds;
import org.motifex.host.internal.discovery.DiscoveryRun;
import org.motifex.host.internal.motif.MotifFactory;
import org.motifex.host.internal.motif.MotifFiles;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.run.Providers;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.BioJavaSequences;
import org.motifex.host.internal.sequence.Circles;
import org.motifex.host.internal.sequence.LoadedSequences;
import org.motifex.host.internal.sequence.Strands;

/** Collects the motifs and settings of a {@link Search}. The defaults are those of {@code motifex scan}. */
public final class SearchBuilder {
    /** A library cannot know its workload, so engines prepare for about a bacterial genome. */
    private static final long EXPECTED_RESIDUES = 4_000_000;

    private final PluginCatalog plugins;
    private final Alphabet alphabet;
    private final MotifFiles files;
    private final List<MotifSource> sources = new ArrayList<>();
    private Background background;
    private Weighting weighting = Weighting.DEFAULT;
    private Cutoff cutoff = Cutoff.NONE;
    private Strands strands = Strands.BOTH;
    private Providers providers = Providers.AUTOMATIC;
    private boolean circular;
    private int threads = Runtime.getRuntime().availableProcessors();

    SearchBuilder(PluginCatalog plugins, Alphabet alphabet) {
        this.plugins = plugins;
        this.alphabet = alphabet;
        this.files = new MotifFiles(plugins, Motifex::warn);
        this.background = Backgrounds.standard(alphabet);
    }

    /**
     * Adds every motif in a file of any installed format.
     *
     * @throws InputException if the file cannot be read
     */
    public SearchBuilder motifFile(Path file) {
        sources.addAll(files.read(file));
        return this;
    }

    /** Adds a motif written as on the command line, such as {@code matrix lexa.jaspar min=15}. */
    public SearchBuilder motif(String definition) {
        return motif(Definition.parse(Location.of("motif definition"), definition));
    }

    /** Adds a motif made in code, such as a {@link Matrix}. */
    public SearchBuilder motif(MotifSource source) {
        sources.add(source);
        return this;
    }

    /** Keeps only hits with at most this p-value. If no cut-off is set, motifs with none of their own get 1e-4. */
    public SearchBuilder pValue(double maxPValue) {
        cutoff = Cutoff.pValue(maxPValue);
        return this;
    }

    /** Keeps only hits with at least this score, instead of cutting on the p-value. */
    public SearchBuilder score(double minScore) {
        cutoff = Cutoff.score(Score.atLeast(minScore));
        return this;
    }

    /** Searches one strand instead of both. */
    public SearchBuilder strand(Strand only) {
        strands = only == Strand.REVERSE ? Strands.REVERSE : Strands.FORWARD;
        return this;
    }

    /**
     * Scans every sequence as a circle, which BioJava's sequences cannot say of themselves. A hit across the origin
     * ends past the sequence's length.
     *
     * @throws IllegalStateException in a search of protein
     */
    public SearchBuilder circular() {
        if (!alphabet.isNucleotide()) {
            throw new IllegalStateException("only DNA and RNA are searched as circles");
        }
        circular = true;
        return this;
    }

    /** Sets the random model. It is made strand-symmetric if both strands are searched. */
    public SearchBuilder background(Background background) {
        if (background.alphabet() != alphabet) {
            throw new IllegalArgumentException("a " + background.alphabet() + " background in a search of " + alphabet);
        }
        this.background = background;
        return this;
    }

    /** Sets how counts become weights. */
    public SearchBuilder weighting(Weighting weighting) {
        this.weighting = weighting;
        return this;
    }

    /** Names the engine for the motifs that it takes, instead of the fastest. */
    public SearchBuilder engine(String name) {
        providers = new Providers(Optional.of(name), providers.method(), providers.settings());
        return this;
    }

    /** Names the significance method, instead of the most exact. */
    public SearchBuilder method(String name) {
        providers = new Providers(providers.engine(), Optional.of(name), providers.settings());
        return this;
    }

    /**
     * Sets an option that a plugin declares, as {@code --name value} does. A flag takes {@code yes}.
     *
     * @throws InputException if no plugin has an option of this name
     */
    public SearchBuilder option(String name, String value) {
        Set<String> declared = plugins.all()
                .flatMap(installed -> installed.call(Plugin::options).stream())
                .map(Parameter::name)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!declared.contains(name)) {
            throw new InputException("no plugin has the option '" + name + "'", "use one of " + declared);
        }
        providers = new Providers(
                providers.engine(), providers.method(), providers.settings().with(name, value));
        return this;
    }

    /** Sets how many threads prepare the search and scan several sequences; all cores by default. */
    public SearchBuilder threads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
        }
        this.threads = threads;
        return this;
    }

    /**
     * Works out weights, cut-offs and the engines' tables. This is the costly step: do it once and scan many times.
     *
     * @throws InputException if a motif is wrong or does not fit the alphabet
     */
    public Search prepare() {
        Background effective = strands.adapt(background);
        List<Motif> motifs =
                new MotifFactory(plugins, files, effective, weighting, providers.settings()).defineAll(sources);
        RunContext context = new RunContext(plugins, providers, effective, threads, EXPECTED_RESIDUES);
        ScanPlan plan = ScanPlan.prepare(motifs, cutoff, strands, context);
        plan.unreachableWarning().ifPresent(Motifex::warn);
        plan.floodWarning().ifPresent(Motifex::warn);
        if (circular) {
            Circles.warning(motifs).ifPresent(Motifex::warn);
        }
        return new Search(plan, context, circular);
    }

    /**
     * Instead of preparing a search, looks for motifs that sequences have in common, under this builder's background,
     * strands and options. A finding's matrix can be given to {@link #motif(MotifSource)}.
     *
     * @param method the name of a discovery method, such as {@code consensus}
     * @throws InputException if there is no such method, or its options do not fit the sequences
     */
    public Discovery discover(String method, Iterable<? extends Sequence<?>> sequences) {
        RunContext context = new RunContext(plugins, providers, strands.adapt(background), threads, EXPECTED_RESIDUES);
        LoadedSequences loaded = LoadedSequences.of(new BioJavaSequences(sequences), alphabet);
        return new DiscoveryRun(loaded, strands, context, Motifex::warn)
                .with(plugins.named(PluginKind.DISCOVERY, method));
    }
}
