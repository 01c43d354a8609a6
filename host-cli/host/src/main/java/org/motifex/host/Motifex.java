package org.motifex.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.motifex.api.InputException;
import org.motifex.api.command.Command;
import org.motifex.api.command.Results;
import org.motifex.api.motif.Matrix;
import org.motifex.api.sequence.Alphabet;
import org.motifex.files.Output;
import org.motifex.host.internal.command.DirectRun;
import org.motifex.host.internal.plugin.Packaging;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/**
 * The installed plugins, and the way to use them from Java. Safe to share between threads.
 *
 * <pre>{@code
 * Search search = Motifex.load().search(Alphabet.DNA).motifFile(Path.of("lexa.jaspar")).pValue(1e-6).prepare();
 * search.scan(dnaSequence).forEach(hit -> use(hit.start(), hit.pValue()));
 * }</pre>
 */
public final class Motifex {
    private final PluginCatalog plugins;

    private Motifex(PluginCatalog plugins) {
        this.plugins = plugins;
    }

    /**
     * Finds the plugins on the class path and in the given folders. Each jar or subfolder of a folder gets a class
     * loader of its own. One that does not load is passed over, with a warning through slf4j.
     *
     * @throws org.motifex.api.InputException which gives the remedy, if there is no plugin, if a shaded jar has lost
     *     some, or if modules that Motifex needs are not resolved
     */
    public static Motifex load(Path... pluginFolders) {
        PluginCatalog plugins = PluginCatalog.load(List.of(pluginFolders), Motifex::warn);
        Packaging.check(plugins);
        return new Motifex(plugins);
    }

    /** Begins a search in sequences of the given alphabet. */
    public SearchBuilder search(Alphabet alphabet) {
        return new SearchBuilder(plugins, alphabet);
    }

    /**
     * Begins a run of an installed command, such as {@code stats} or {@code plot logo}.
     *
     * @throws InputException which lists the commands, if there is none of this name
     */
    public CommandBuilder command(String name) {
        return new CommandBuilder(plugins.named(PluginKind.COMMAND, name), plugins);
    }

    /**
     * Runs a command that need not be installed, and leaves its results to the caller. Contract tests take this method
     * as their runner.
     *
     * @param arguments values as a user types them, under the names of their options or of the operand
     */
    public void run(Command command, Map<String, String> arguments, Results results) {
        new DirectRun(plugins, Motifex::warn).run(command, arguments, results);
    }

    /**
     * Writes matrices in a motif format, such as {@code jaspar} or {@code meme}.
     *
     * @throws InputException if the format is only read, or cannot hold them
     */
    public void writeMatrices(List<Matrix> matrices, String format, Path file) {
        String text = plugins.named(PluginKind.MOTIF_FORMAT, format)
                .call(plugin -> plugin.writer()
                        .orElseThrow(
                                () -> new InputException("the format " + format + " is only read", "choose another"))
                        .write(matrices, Motifex::warn));
        try (Output output = Output.to(file, List.of())) {
            output.write(text);
            output.commit();
        }
    }

    static void warn(String message) {
        org.slf4j.LoggerFactory.getLogger(Motifex.class).warn(message);
    }
}
