package org.motifex.host;

import org.motifex.host.internal.plugin.PluginKind;
import java.nio.file.Path;
import java.util.List;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.internal.plugin.PluginCatalog;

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
     */
    public static Motifex load(Path... pluginFolders) {
        return new Motifex(PluginCatalog.load(List.of(pluginFolders), Motifex::warn));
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

    static void warn(String message) {
        org.slf4j.LoggerFactory.getLogger(Motifex.class).warn(message);
    }
}
