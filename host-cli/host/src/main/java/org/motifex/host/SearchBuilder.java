package org.motifex.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.files.Input;
import org.motifex.host.internal.command.Arguments;
import org.motifex.host.internal.command.JavaValues;
import org.motifex.host.internal.command.Readings;
import org.motifex.host.internal.command.Run;
import org.motifex.host.internal.command.Site;
import org.motifex.host.internal.motif.MotifFiles;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.toolkit.LoadedSequences;

/** Collects the motifs and settings of a {@link Search}. The defaults are those of {@code motifex scan}. */
public final class SearchBuilder {
    private final PluginCatalog plugins;
    private final Alphabet alphabet;
    private final MotifFiles files;
    private final Arguments arguments = new Arguments(SharedOptions.join(SharedOptions.SEARCH, SharedOptions.READING));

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
        files.read(file).forEach(this::motif);
        return this;
    }

    /** Adds a motif written as on the command line, such as {@code matrix lexa.jaspar min=15}. */
    public SearchBuilder motif(String definition) {
        return motif(Definition.parse(Location.of("motif definition"), definition));
    }

    /** Adds a motif made in code, such as a {@link Matrix}. */
    public SearchBuilder motif(MotifSource source) {
        arguments.set(JavaValues.MOTIF, source);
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
        arguments.setForPlugins(name, value, true);
        return this;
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
        try (Run run = run(new Arguments(arguments))) {
            return new Search(run.searchForLater(), Readings.of(arguments, Input::of));
        }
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
        Arguments given = new Arguments(arguments);
        given.set(JavaValues.SEQUENCES, sequences);
        try (Run run = run(given)) {
            LoadedSequences loaded = LoadedSequences.of(run.sequences().orElseThrow(), alphabet);
            return run.discover(
                    plugins.named(PluginKind.DISCOVERY, method).name(), loaded.records(), loaded.residues());
        }
    }
}
