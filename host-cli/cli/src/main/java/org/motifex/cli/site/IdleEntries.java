package org.motifex.cli.site;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.motifex.api.InputException;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginPolicy;

/**
 * Finds the entries of {@code disable} and {@code prefer} that name nothing. That takes loading every kind of plugin,
 * so only the commands that describe the installation ask.
 */
public final class IdleEntries {
    private final List<Path> folders;
    private final Set<String> names = new HashSet<>();

    private IdleEntries(List<Path> folders, List<String> disabled) {
        this.folders = folders;
        // Disabled names must be seen, but disabled jars stay unopened. The run's own catalogue reports faulty jars.
        PluginPolicy jarsOnly =
                new PluginPolicy(disabled.stream().filter(this::isJar).toList(), List.of());
        PluginCatalog.load(folders, jarsOnly, warning -> {}).all().forEach(plugin -> {
            names.add(plugin.name());
            names.add(plugin.kind().name() + ":" + plugin.name());
        });
    }

    /** A warning for each such entry. */
    public static List<String> in(SiteConfiguration site, List<Path> requestedFolders) {
        List<Setting> lines = site.configuration().in(Setting.Section.PLUGINS);
        lines.removeIf(line -> line.key().equals("folder"));
        if (lines.isEmpty()) {
            return List.of();
        }
        IdleEntries installed =
                new IdleEntries(List.copyOf(site.pluginFolders(requestedFolders).keySet()), site.listed("disable"));
        return lines.stream()
                .flatMap(line -> line.plugins().stream().flatMap(entry -> installed.fault(line, entry).stream()))
                .map(fault -> String.valueOf(fault.getMessage()))
                .toList();
    }

    private Optional<InputException> fault(Setting line, String entry) {
        if (isJar(entry)) {
            return Optional.empty();
        }
        if (line.key().equals("prefer")) {
            return Optional.of(
                    line.fault("no plugin folder has the jar " + entry, "name a jar that 'motifex plugins' lists"));
        }
        return names.contains(entry)
                ? Optional.empty()
                : Optional.of(line.fault(
                        "there is no plugin " + entry, "write NAME, KIND:NAME or a jar from 'motifex plugins'"));
    }

    /** Whether an entry is the name or the path of a jar or a subfolder in a plugin folder. */
    private boolean isJar(String entry) {
        return folders.stream()
                .map(folder -> new File(folder.toFile(), new File(entry).getName()))
                .anyMatch(jar -> jar.exists() && PluginPolicy.names(entry, jar.getPath()));
    }
}
