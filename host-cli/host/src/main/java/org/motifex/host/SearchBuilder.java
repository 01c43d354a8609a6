package org.motifex.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.model.Ambiguity;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.files.Input;
import org.motifex.host.internal.command.Arguments;
import org.motifex.host.internal.command.JavaValues;
import org.motifex.host.internal.command.PreparedSearch;
import org.motifex.host.internal.command.Readings;
import org.motifex.host.internal.command.Run;
import org.motifex.host.internal.command.Site;
import org.motifex.host.internal.motif.MotifFiles;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.scan.HitTables;
import org.motifex.toolkit.LoadedSequences;

/** Collects the motifs and settings of a {@link Search}. The defaults are those of {@code motifex scan}. */
public final class SearchBuilder {
    private final PluginCatalog plugins;
    private final Alphabet alphabet;
    private final List<Supplier<List<MotifSource>>> sources = new ArrayList<>();
    private final Set<HitTables.Step> steps = EnumSet.noneOf(HitTables.Step.class);
    private final Arguments arguments = new Arguments(SharedOptions.join(SharedOptions.SEARCH, SharedOptions.READING));
    private MotifFiles files;

    /** The sequences that the background is estimated from, if it is. */
    private Optional<Consumer<Arguments>> sample = Optional.empty();

    SearchBuilder(PluginCatalog plugins, Alphabet alphabet) {
        this.plugins = plugins;
        this.alphabet = alphabet;
        this.files = new MotifFiles(plugins, Motifex::warn);
        arguments.set(SharedOptions.ALPHABET, alphabet);
    }

    /**
     * Adds every motif in a file of any installed format.
     *
     * @throws InputException if the file cannot be read
     */
    public SearchBuilder motifFile(Path file) {
        files.read(file);
        sources.add(() -> files.read(file)); // a later option may choose another format
        return this;
    }

    /** Adds a motif written as on the command line, such as {@code matrix lexa.jaspar min=15}. */
    public SearchBuilder motif(String definition) {
        return motif(Definition.parse(Location.of("motif definition"), definition));
    }

    /** Adds a motif made in code, such as a {@link Matrix}. */
    public SearchBuilder motif(MotifSource source) {
        sources.add(() -> List.of(source));
        return this;
    }

    /** Keeps only hits with at most this p-value. If no cut-off is set, motifs with none of their own get 1e-4. */
    public SearchBuilder pValue(double maxPValue) {
        arguments.set(
                SharedOptions.P_VALUE, Cutoff.pValue(maxPValue).maxPValue().orElseThrow());
        arguments.clear(SharedOptions.SCORE);
        return this;
    }

    /** Keeps only hits with at least this score, instead of cutting on the p-value. */
    public SearchBuilder score(double minScore) {
        arguments.set(SharedOptions.SCORE, Score.toDouble(Score.atLeast(minScore)));
        arguments.clear(SharedOptions.P_VALUE);
        return this;
    }

    /** Searches one strand instead of both. */
    public SearchBuilder strand(Strand only) {
        arguments.set(SharedOptions.STRAND, List.of(only));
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
        arguments.set(SharedOptions.CIRCULAR, true);
        return this;
    }

    /** Sets the random model. It is made strand-symmetric if both strands are searched. */
    public SearchBuilder background(Background background) {
        if (background.alphabet() != alphabet) {
            throw new IllegalArgumentException("a " + background.alphabet() + " background in a search of " + alphabet);
        }
        arguments.set(JavaValues.BACKGROUND, background);
        sample = Optional.empty();
        return this;
    }

    /** Sets it as {@code --background} does: {@code uniform}, a list such as {@code A=0.3,C=0.2,...}, or a file. */
    public SearchBuilder describedBackground(String model) {
        arguments.set(SharedOptions.BACKGROUND, model);
        arguments.clear(JavaValues.BACKGROUND);
        sample = Optional.empty();
        return this;
    }

    /** Estimates a Markov chain from sequences, as {@code --background input:ORDER} does. Order 0 is a composition. */
    public SearchBuilder backgroundFrom(int order, Iterable<? extends Sequence<?>> sequences) {
        describedBackground("input:" + order);
        sample = Optional.of(given -> given.set(JavaValues.SEQUENCES, sequences));
        return this;
    }

    /** Likewise from sequence files. */
    public SearchBuilder backgroundFromFiles(int order, List<Path> sequenceFiles) {
        describedBackground("input:" + order);
        sample = Optional.of(given -> sequenceFiles.forEach(file -> given.set(SharedOptions.SEQUENCES, file)));
        return this;
    }

    /** Takes every record as linear, whatever its file says. */
    public SearchBuilder linear() {
        arguments.set(SharedOptions.LINEAR, true);
        return this;
    }

    /** Searches only the intervals of a BED file, all of whose names each scan must have among its sequences. */
    public SearchBuilder regions(Path bed) {
        arguments.set(SharedOptions.REGIONS, bed);
        return this;
    }

    /** Reads lower-case letters as unknown residues. */
    public SearchBuilder maskLowerCase() {
        arguments.set(SharedOptions.MASK_LOWER_CASE, true);
        return this;
    }

    /** Sets what ambiguous letters in the sequences match; nothing by default. */
    public SearchBuilder ambiguous(Ambiguity policy) {
        arguments.set(SharedOptions.AMBIGUOUS, policy);
        return this;
    }

    /** Gives hits the {@linkplain Search#extras extra column} {@code q_value}, among each motif's windows in a scan. */
    public SearchBuilder qValues() {
        steps.remove(HitTables.Step.Q_VALUES_OF_THE_RUN);
        steps.add(HitTables.Step.Q_VALUES_OF_EACH_MOTIF);
        return this;
    }

    /** Likewise, among the windows of all motifs together. */
    public SearchBuilder qValuesOverAllMotifs() {
        steps.add(HitTables.Step.Q_VALUES_OF_THE_RUN);
        return this;
    }

    /** Keeps the best hit of each motif in each sequence, with the number of hits in the extra column {@code count}. */
    public SearchBuilder bestHits() {
        steps.add(HitTables.Step.BEST_HITS);
        return this;
    }

    /** Gives hits the extra column {@code significance}: the chance of a match as good in a random such sequence. */
    public SearchBuilder hitSignificance() {
        steps.add(HitTables.Step.SIGNIFICANCE);
        return this;
    }

    /** Sets how counts become weights. */
    public SearchBuilder weighting(Weighting weighting) {
        arguments.set(JavaValues.WEIGHTING, weighting);
        return this;
    }

    /** Names the engine for the motifs that it takes, instead of the fastest. */
    public SearchBuilder engine(String name) {
        arguments.set(
                SharedOptions.ENGINE, plugins.named(PluginKind.ENGINE, name).name());
        return this;
    }

    /** Names the significance method, instead of the most exact. */
    public SearchBuilder method(String name) {
        arguments.set(
                SharedOptions.METHOD, plugins.named(PluginKind.METHOD, name).name());
        return this;
    }

    /**
     * Sets an option that a plugin declares, as {@code --name value} does. A flag takes {@code yes}.
     *
     * @throws InputException if no plugin that a search or a discovery calls has this option
     */
    public SearchBuilder option(String name, String value) {
        List<Parameter<?>> usable = optionsOf(
                installed -> !Set.of(PluginKind.DEVICE, PluginKind.COMMAND).contains(installed.kind()));
        List<Parameter<?>> meant =
                usable.stream().filter(option -> option.name().equals(name)).toList();
        if (meant.isEmpty()) {
            throw new InputException(
                    "no plugin of a search has the option '" + name + "'",
                    "use one of "
                            + new TreeSet<>(usable.stream().map(Parameter::name).toList()));
        }
        arguments.setForPlugins(name, value, true);
        if (optionsOf(installed -> installed.plugin() instanceof MotifFormat).stream()
                .anyMatch(meant::contains)) {
            files = files.under(arguments.settings());
        }
        return this;
    }

    private List<Parameter<?>> optionsOf(Predicate<Installed<?>> which) {
        return plugins.all()
                .filter(which)
                .flatMap(installed -> installed.call(Plugin::options).stream())
                .toList();
    }

    /** One builder may serve a search and several discoveries, so an option that is idle in one is no mistake. */
    private void warnOfIdleOptions(String work, Predicate<Installed<?>> called) {
        Set<String> idle = new TreeSet<>(arguments.settings().values().keySet());
        if (!idle.isEmpty()) {
            optionsOf(called).forEach(option -> idle.remove(option.name()));
            idle.forEach(name -> Motifex.warn("the option '" + name + "' has no effect on " + work));
        }
    }

    /** Sets how many threads prepare the search and scan several sequences; all cores by default. */
    public SearchBuilder threads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
        }
        arguments.set(SharedOptions.THREADS, threads);
        return this;
    }

    /**
     * Works out weights, cut-offs and the engines' tables. This is the costly step: do it once and scan many times.
     *
     * @throws InputException if a motif is wrong or does not fit the alphabet
     */
    public Search prepare() {
        warnOfIdleOptions("a search", installed -> !(installed.plugin() instanceof DiscoveryMethod));
        List<Path> inputs = new ArrayList<>();
        Arguments given = withBackground(inputs);
        sources.forEach(source -> source.get().forEach(motif -> given.set(JavaValues.MOTIF, motif)));
        try (Run run = run(given)) {
            PreparedSearch search = run.searchForLater();
            inputs.addAll(files.paths());
            inputs.addAll(run.inputs());
            return new Search(search, plugins, Readings.of(given, Input::of), steps, inputs);
        }
    }

    /** A copy of the arguments, with the background estimated if it is to be. The files read for that join a list. */
    private Arguments withBackground(List<Path> inputs) {
        Arguments given = new Arguments(arguments);
        sample.ifPresent(sequences -> {
            Arguments estimate = new Arguments(arguments);
            sequences.accept(estimate);
            try (Run run = run(estimate)) {
                given.set(JavaValues.BACKGROUND, run.background(alphabet));
                inputs.addAll(run.inputs());
            }
        });
        return given;
    }

    private Run run(Arguments given) {
        return new Run(given, plugins, Site.NONE, new CollectedResults(), Motifex::warn);
    }

    /**
     * Instead of preparing a search, looks for motifs that sequences have in common, under this builder's background,
     * strands and options. A finding's matrix can be given to {@link #motif(MotifSource)}.
     *
     * @param method the name of a discovery method, such as {@code consensus}
     * @throws InputException if there is no such method, or its options do not fit the sequences
     */
    public Discovery discover(String method, Iterable<? extends Sequence<?>> sequences) {
        if (!steps.isEmpty()) {
            throw new UsageException("q-values, best hits and their significance do not apply to a discovery");
        }
        warnOfIdleOptions(
                method,
                installed -> installed.name().equals(method) || installed.plugin() instanceof SignificanceMethod);
        Arguments given = withBackground(new ArrayList<>());
        given.set(JavaValues.SEQUENCES, sequences);
        try (Run run = run(given)) {
            LoadedSequences loaded = LoadedSequences.of(run.sequences().orElseThrow(), alphabet);
            return run.discover(
                    plugins.named(PluginKind.DISCOVERY, method).name(), loaded.records(), loaded.residues());
        }
    }
}
