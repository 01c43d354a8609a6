package org.motifex.host.internal.motif;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Settings;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.files.ForeignFile;
import org.motifex.files.Input;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** Reads motif files with whichever installed format recognises them. Each file is read once in a run. */
public final class MotifFiles {
    private final PluginCatalog plugins;
    private final Settings settings;
    private final Function<Path, Input> inputs;
    private final Consumer<String> notes;
    private final UnaryOperator<Path> libraries;
    private final Map<Path, TextFile> texts = new LinkedHashMap<>();
    private final Map<Path, List<MotifSource>> motifs = new HashMap<>();
    private final List<String> choices = new ArrayList<>();
    private final Set<String> noted = new HashSet<>();

    /** A reader that tells {@code notes} about anything that a format passed over. */
    public MotifFiles(PluginCatalog plugins, Consumer<String> notes) {
        this(plugins, notes, UnaryOperator.identity(), Settings.NONE, Input::of);
    }

    /**
     * A reader for a run.
     *
     * @param libraries gives the path that {@code @NAME} stands for
     * @param settings may choose a format
     * @param inputs opens the run's files
     */
    public MotifFiles(
            PluginCatalog plugins,
            Consumer<String> notes,
            UnaryOperator<Path> libraries,
            Settings settings,
            Function<Path, Input> inputs) {
        this.inputs = inputs;
        this.libraries = libraries;
        this.plugins = plugins;
        this.settings = settings;
        this.notes = notes;
    }

    /** A reader under other settings, which has the texts of this one but parses them anew. */
    public MotifFiles under(Settings others) {
        MotifFiles copy = new MotifFiles(plugins, notes, libraries, others, inputs);
        copy.texts.putAll(texts);
        return copy;
    }

    /** The motifs of a file, or of a folder's files in the order of their names; at least one. */
    public List<MotifSource> read(Path path) {
        return motifs.computeIfAbsent(path, unused -> {
            ReadingReport report = new ReadingReport(path, this::noteOnce);
            List<MotifSource> sources = Files.isDirectory(path) ? parseFolder(path, report) : parse(text(path), report);
            report.finish(sources, choices::add);
            return sources;
        });
    }

    /** Warns once if motifs from files share an ID. A definition is named by its writer, and is left alone. */
    public void noteRepeatedIds(List<MotifSource> sources) {
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        for (MotifSource source : sources) {
            if (!(source instanceof Definition) && !seen.add(source.id())) {
                repeated.add(source.id());
            }
        }
        if (!repeated.isEmpty()) {
            notes.accept("several motifs have the ID " + repeated.iterator().next()
                    + (repeated.size() > 1 ? " (" + repeated.size() + " IDs are repeated)" : "")
                    + "; all are kept, so rename them to tell their hits apart");
        }
    }

    void note(String line) {
        notes.accept(line);
    }

    /** The text of a file. */
    public TextFile text(Path path) {
        return texts.computeIfAbsent(path, unused -> inputs.apply(path).readText());
    }

    /** Every file read so far, those that definitions named included. */
    public Set<Path> paths() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(texts.keySet()));
    }

    private List<MotifSource> parseFolder(Path folder, Consumer<String> report) {
        List<MotifSource> sources = new ArrayList<>();
        for (Path entry : visibleEntries(folder)) {
            if (Files.isDirectory(entry)) {
                notes.accept(entry + ": a folder inside a folder is not read; give it with its own -m");
            } else if (isBlank(text(entry))) {
                report.accept(entry + ": the file is empty" + MotifFormat.SKIPPED);
            } else if (formatOf(text(entry)).isEmpty()) {
                report.accept(entry + ": the file is in no motif format that Motifex knows" + MotifFormat.SKIPPED);
            } else {
                sources.addAll(parse(text(entry), report));
            }
        }
        return List.copyOf(sources);
    }

    private static List<Path> visibleEntries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    Location.of(folder.toString()), "the folder cannot be listed", "check its permissions");
        }
    }

    /** A file that no format is sure of, and that cannot be read, may be of a kind that has a name. */
    private List<MotifSource> parse(TextFile file, Consumer<String> report) {
        try {
            return parseWithSurestFormat(file, report);
        } catch (InputException fault) {
            boolean claimed = plugins.all(PluginKind.MOTIF_FORMAT).stream()
                    .anyMatch(installed ->
                            installed.call(format -> format.recognises(file) == MotifFormat.Recognition.CERTAIN));
            throw claimed ? fault : ForeignFile.refusal(file).orElse(fault);
        }
    }

    private static boolean isBlank(TextFile file) {
        return file.lines().stream().allMatch(String::isBlank);
    }

    /** The format that an option chooses, or else the surest. */
    private Optional<Installed<MotifFormat>> formatOf(TextFile file) {
        List<MotifFormat.Recognition> rising = List.of(MotifFormat.Recognition.values());
        return claimant(
                file,
                format -> format.isChosen(file, settings) ? rising.size() : rising.indexOf(format.recognises(file)));
    }

    private Optional<Installed<MotifFormat>> claimant(TextFile file, ToIntFunction<MotifFormat> claim) {
        return plugins.formatOf(PluginKind.MOTIF_FORMAT, file.name(), claim, this::noteOnce);
    }

    private List<MotifSource> parseWithSurestFormat(TextFile file, Consumer<String> report) {
        if (isBlank(file)) {
            throw new InputException(Location.of(file.name()), "the file is empty", "save or export it again");
        }
        Installed<MotifFormat> installed = formatOf(file)
                .orElseThrow(() -> new InputException(
                        Location.of(file.name()),
                        "this is no motif format that Motifex knows",
                        plugins.choices(PluginKind.MOTIF_FORMAT)));
        if (!installed.call(format -> format.isChosen(file, settings) || format.recognisesSites(file))
                && isAlignment(file)) {
            notes.accept(file.name() + ": each record is taken as a motif of its own; if they are aligned sites,"
                    + " make a matrix of them with 'motifex build' and give that");
        }
        List<MotifSource> supplied = new ArrayList<>();
        for (Installed<MotifFormat> other : plugins.all(PluginKind.MOTIF_FORMAT)) {
            supplied.addAll(other.call(format -> format.supplement(installed.name(), file, report)));
        }
        Set<String> ids = supplied.stream().map(MotifSource::id).collect(Collectors.toUnmodifiableSet());
        return Stream.concat(installed.call(format -> format.read(file, ids, report)).stream(), supplied.stream())
                .toList();
    }

    /** Whether a format could count the file into a matrix. Two records are more likely a pair of primers. */
    private boolean isAlignment(TextFile file) {
        try {
            return plugins.best(PluginKind.MOTIF_FORMAT, format -> format.recognisesSites(file), format -> 0).stream()
                    .flatMap(sites -> sites.call(format -> format.read(file, note -> {})).stream())
                    .anyMatch(source -> source instanceof Matrix matrix
                            && matrix.sites()
                                    .filter(sites -> sites.rows().size() > 2)
                                    .isPresent());
        } catch (InputException notAligned) {
            return false;
        }
    }

    /** The files of a folder may all draw the same remark. */
    void noteOnce(String line) {
        if (noted.add(line)) {
            notes.accept(line);
        }
    }

    /** The file or folder that a name means: itself, unless it is {@code @NAME} and no file has that name. */
    public Path locate(Path name) {
        return Files.exists(name) ? name : libraries.apply(name);
    }

    /** As {@link #read}, but a file that a format can take as aligned sites gives their matrix. */
    public List<MotifSource> readSitesFirst(Path path) {
        if (Files.isDirectory(path)) {
            return read(path);
        }
        TextFile file = text(path);
        return claimant(file, format -> format.recognisesSites(file) ? 1 : 0)
                .map(installed -> installed.call(format -> format.read(file, notes)))
                .orElseGet(() -> read(path));
    }

    /** What the readers chose where a file left a choice, for the summary. */
    public List<String> choices() {
        return choices;
    }
}
