package org.motifex.host.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Location;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.Results;
import org.motifex.api.command.Sequences;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.files.Checksums;
import org.motifex.files.Input;
import org.motifex.host.internal.discovery.DiscoveryRun;
import org.motifex.host.internal.motif.MotifFiles;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.run.OrderedPipeline;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.sequence.BioJavaSequences;
import org.motifex.host.internal.sequence.Reading;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.sequence.SequenceSet;
import org.motifex.toolkit.markov.BackgroundFit;

/** One run of a command or of a Java program's search: it turns the arguments into what they ask for, when asked. */
public final class Run implements CommandContext, AutoCloseable {
    private final Arguments arguments;
    private final PluginCatalog plugins;
    private final Results results;
    private final Consumer<String> warnings;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final MotifFiles files;
    private final BackgroundChoice backgrounds;
    private final SearchAssembly assembly;
    private final List<SequenceSet> opened = new ArrayList<>();
    private final Set<Path> read = ConcurrentHashMap.newKeySet();
    private Optional<Checksums> checksums = Optional.empty();
    private @Nullable Sequences sequences;
    private @Nullable PreparedSearch search;
    private @Nullable PreparedSearch bare;

    /**
     * A run that has read nothing yet.
     *
     * @throws UsageException if a required argument is missing
     */
    public Run(Arguments arguments, PluginCatalog plugins, Site site, Results results, Consumer<String> warnings) {
        arguments.check();
        this.arguments = arguments;
        this.plugins = plugins;
        this.results = results;
        this.warnings = warnings;
        this.files = new MotifFiles(plugins, this::warn, site::motifFile, arguments.settings(), this::input);
        this.backgrounds = new BackgroundChoice(arguments, site, this::input, this::warn);
        this.assembly = new SearchAssembly(arguments, plugins, files, backgrounds, this::warn);
    }

    /** Sums the bytes of every input that is opened from now on. */
    public Checksums keepChecksums() {
        checksums = Optional.of(new Checksums());
        return checksums.get();
    }

    /** Every file of the run is opened here. */
    private Input input(Path path) {
        read.add(path);
        return checksums.isPresent() ? checksums.get().input(path) : Input.of(path);
    }

    /** Runs a command, and then warns if its sequences did not fit its background. */
    public void execute(Installed<Command> command) {
        command.run(plugin -> plugin.run(this));
        backgrounds.warnOfMisfit(BackgroundFit::warningForSites);
        files.choices().forEach(choice -> results.summarise("read        " + choice));
    }

    /** Leaves out the check that the sequences fit the background, as when another run of the same scan makes it. */
    public void skipCheckOfFit() {
        backgrounds.warnOfMisfit(fit -> Optional.empty());
    }

    @Override
    public <T> List<T> all(Option<T> option) {
        return arguments.all(option);
    }

    @Override
    public boolean isGiven(String name) {
        return arguments.isGiven(name);
    }

    @Override
    public Settings settings() {
        return arguments.settings();
    }

    @Override
    public Optional<Sequences> sequences() {
        if (sequences == null) {
            Reading reading = Readings.of(arguments, this::input);
            List<Path> paths = all(SharedOptions.SEQUENCES);
            if (get(JavaValues.SEQUENCES).isPresent()) {
                sequences = new BioJavaSequences(value(JavaValues.SEQUENCES), reading, this::warn);
            } else if (!paths.isEmpty()) {
                sequences = open(paths, reading);
            } else if (reading.isExcerpted() || isOn(SharedOptions.CIRCULAR)) {
                throw new UsageException("--regions, --lift and --circular need sequence files; add some");
            }
        }
        return Optional.ofNullable(sequences);
    }

    /** The {@link #sequences()}, with what only the host's own commands need of them. */
    public Optional<SequenceSet> sequenceSet() {
        return sequences().map(SequenceSet::of);
    }

    @Override
    public void useSequences(Sequences own) {
        sequences = own;
    }

    @Override
    public Sequences sequences(List<Path> paths) {
        return open(paths, Readings.of(arguments, this::input).ofWholeRecords());
    }

    private SequenceSet open(List<Path> paths, Reading reading) {
        SequenceSet set = new SequenceFiles(
                paths.stream().map(this::input).toList(), plugins, reading, assembly.threads(), this::warn);
        opened.add(set);
        return set;
    }

    @Override
    public PreparedSearch search() {
        if (search == null) {
            Optional<SequenceSet> set = sequenceSet();
            List<MotifSource> sources = assembly.sources();
            if (sources.isEmpty()) {
                throw new UsageException("no motif is given; add -m FILE or -e 'CLASS DEFINITION'");
            }
            search = assembly.assemble(sources, set, false);
        }
        return search;
    }

    /** The search of a Java program, which is given its sequences later. */
    public PreparedSearch searchForLater() {
        return assembly.assemble(assembly.sources(), Optional.empty(), true);
    }

    @Override
    public PreparedSearch searchWithoutMotifs() {
        if (bare == null) {
            bare = assembly.assemble(List.of(), sequenceSet(), false);
        }
        return bare;
    }

    @Override
    public Background background(Alphabet alphabet) {
        return backgrounds.forward(alphabet, sequenceSet());
    }

    @Override
    public Background background(String model, Alphabet alphabet) {
        return backgrounds.parse(model, alphabet, sequenceSet());
    }

    @Override
    public Weighting weighting() {
        return Weightings.of(arguments, files::text);
    }

    @Override
    public List<MotifSource> readMotifs(Path file) {
        return files.read(files.locate(file));
    }

    @Override
    public List<MotifSource> readSitesOrMotifs(Path file) {
        return files.readSitesFirst(files.locate(file));
    }

    @Override
    public TextFile readText(Path file) {
        return files.text(file);
    }

    @Override
    public void readLines(Path file, BiConsumer<String, Location> lines) {
        input(file).readLines(true, lines);
    }

    @Override
    public Discovery discover(String name, List<SequenceRecord> records, List<Chunk> residues, List<Chunk> controls) {
        Installed<DiscoveryMethod> method = plugins.chosen(PluginKind.DISCOVERY, name);
        boolean controlled = method.call(DiscoveryMethod::usesControls);
        RunContext context = searchWithoutMotifs().context();
        List<Strand> strands = assembly.strandsToDiscover(context.alphabet(), name, controlled);
        AtomicReference<Double> done = new AtomicReference<>(0.0);
        results.progress(done::get, () -> name);
        Discovery found = new DiscoveryRun(
                        records, residues, controls, strands, context, files::text, this::warn, done::set)
                .with(method);
        if (controlled) {
            skipCheckOfFit();
        } else if (sequences != null && !(sequences instanceof SequenceSet)) {
            backgrounds.sample(sequences, context.alphabet());
        }
        backgrounds.warnOfMisfit(BackgroundFit::warningForDiscovery);
        return found;
    }

    @Override
    public <P extends Plugin> List<P> plugins(Class<P> kind) {
        return plugins.all(PluginKind.of(kind)).stream().map(Installed::plugin).toList();
    }

    @Override
    public <P extends Plugin> P plugin(Class<P> kind, String name) {
        return plugins.chosen(PluginKind.of(kind), name).plugin();
    }

    @Override
    public <T, R> void streamInOrder(Consumer<Consumer<T>> items, BiConsumer<T, Consumer<R>> work, Consumer<R> outlet) {
        OrderedPipeline.<R>run(
                assembly.threads(), jobs -> items.accept(item -> jobs.accept(out -> work.accept(item, out))), outlet);
    }

    @Override
    public void warn(String line) {
        if (warned.add(line)) {
            warnings.accept(line);
        }
    }

    @Override
    public Results results() {
        return results;
    }

    /** The installed plugins. */
    public PluginCatalog catalog() {
        return plugins;
    }

    /** The run's number of threads. */
    public int threads() {
        return assembly.threads();
    }

    /** The background of the run, as the searched strands read it, once it is chosen. */
    public Optional<Background> backgroundInUse() {
        return backgrounds.inUse();
    }

    /** The files that motifs, weights and the background came from, in a fixed order. */
    public List<Path> motifInputs() {
        List<Path> inputs = new ArrayList<>(files.paths());
        get(SharedOptions.BACKGROUND).map(File::new).filter(File::isFile).ifPresent(file -> inputs.add(file.toPath()));
        return inputs;
    }

    /** Every file that the run has read or may read, which no output must overwrite. */
    public List<Path> inputs() {
        List<Path> inputs = motifInputs();
        inputs.addAll(arguments.inputs());
        inputs.addAll(read);
        settings().values().values().stream()
                .filter(value -> new File(value).isFile())
                .forEach(value -> inputs.add(Path.of(value)));
        return inputs;
    }

    @Override
    public void close() {
        opened.forEach(SequenceSet::close);
    }
}
