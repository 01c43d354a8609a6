package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginPolicy;

/** An installation together with what its configuration files say. */
record Facility(Installation installation, Configuration configuration) {

    static Facility of(Installation installation) {
        return new Facility(installation, Configuration.read(installation.configurationFiles()));
    }

    /**
     * The folders that plugins load from, each with what named it. Plugins are code, so the working directory is never
     * one by default.
     */
    Map<Path, String> pluginFolders(List<Path> requested) {
        Map<Path, String> folders = new LinkedHashMap<>();
        installation.home().ifPresent(home -> folders.put(home.resolve("plugins"), "installation"));
        for (Setting folder : configuration.plugins("folder")) {
            folders.putIfAbsent(folder.existingPath(), folder.where().toString());
        }
        for (Path folder : installation.paths("MOTIFEX_PLUGIN_PATH")) {
            folders.putIfAbsent(folder, "MOTIFEX_PLUGIN_PATH");
        }
        for (Path folder : requested) {
            folders.putIfAbsent(folder, "command line");
        }
        return folders;
    }

    PluginCatalog loadPlugins(List<Path> requested, Terminal terminal) {
        PluginPolicy policy = new PluginPolicy(listed("disable"), listed("prefer"));
        List<Path> folders = List.copyOf(pluginFolders(requested).keySet());
        // Only a copy that was started without its launcher, as from an IDE, has plugins on its class path.
        return installation.home().isPresent()
                ? PluginCatalog.inFolders(folders, policy, terminal::warn)
                : PluginCatalog.load(folders, policy, terminal::warn);
    }

    /** What the lines of {@code [plugins]} with a key list, those of later lines first. */
    List<String> listed(String key) {
        List<String> entries = new ArrayList<>();
        for (Setting line : configuration.plugins(key)) {
            entries.addAll(0, line.plugins());
        }
        return entries;
    }
}
