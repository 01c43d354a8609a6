package org.motifex.cli.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.motifex.api.InputException;
import org.motifex.host.internal.command.Site;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginPolicy;

/** An installation together with what its configuration files say. */
public record SiteConfiguration(Installation installation, Configuration configuration) implements Site {

    public static SiteConfiguration of(Installation installation) {
        return new SiteConfiguration(installation, Configuration.read(installation.configurationFiles()));
    }

    /**
     * The folders that plugins load from, each with what named it. Plugins are code, so the working directory is never
     * one by default.
     */
    public Map<Path, String> pluginFolders(List<Path> requested) {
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

    public PluginCatalog loadPlugins(List<Path> requested, Consumer<String> warnings) {
        PluginPolicy policy = new PluginPolicy(listed("disable"), listed("prefer"));
        List<Path> folders = List.copyOf(pluginFolders(requested).keySet());
        // Only a copy that was started without its launcher, as from an IDE, has plugins on its class path.
        return installation.home().isPresent()
                ? PluginCatalog.inFolders(folders, policy, warnings)
                : PluginCatalog.load(folders, policy, warnings);
    }

    /** What the lines of {@code [plugins]} with a key list, those of later lines first. */
    List<String> listed(String key) {
        List<String> entries = new ArrayList<>();
        for (Setting line : configuration.plugins(key)) {
            entries.addAll(0, line.plugins());
        }
        return entries;
    }

    @Override
    public Path motifFile(Path argument) {
        return configuration.motifFile(argument);
    }

    @Override
    public <T> T namedBackground(String name, Function<String, T> reader) {
        Setting line = configuration.named(Setting.Section.BACKGROUNDS, name);
        String meaning = Configuration.background(line);
        try {
            return reader.apply(meaning);
        } catch (InputException e) {
            throw line.fault(name + " cannot be used: " + e.getMessage(), "or choose another background");
        }
    }

    /** A run's inputs together with the files that the configuration names, none of which it may overwrite. */
    public List<Path> withConfiguredInputs(List<Path> inputs) {
        List<Path> all = configuration.inputs();
        all.addAll(inputs);
        return all;
    }
}
