package org.motifex.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** The commands that can be typed: those of the command line itself, and those of plugins. */
public final class Commands {
    private final List<Installed<Command>> builtIn = new ArrayList<>();
    private final PluginCatalog plugins;

    /** These commands, which no plugin can replace, and the catalogue's. */
    public Commands(List<Command> own, PluginCatalog plugins) {
        own.forEach(command -> builtIn.add(new Installed<>(PluginKind.COMMAND, command.name(), command, "")));
        this.plugins = plugins;
    }

    /** The command that the first words name. One of the command line's own is found without loading a plugin. */
    public Optional<CommandSyntax> find(List<String> words) {
        if (words.isEmpty()) {
            return Optional.empty();
        }
        for (Installed<Command> command : builtIn) {
            if (command.name().equals(words.get(0))) {
                return Optional.of(new CommandSyntax(command, plugins));
            }
        }
        String name =
                isGroup(words.get(0)) ? words.get(0) + " " + (words.size() > 1 ? words.get(1) : "") : words.get(0);
        return plugins.find(PluginKind.COMMAND, name).map(command -> new CommandSyntax(command, plugins));
    }

    /** Whether a word only leads to further commands, as {@code plot} does. */
    public boolean isGroup(String word) {
        return plugins.all(PluginKind.COMMAND).stream()
                .anyMatch(command -> command.name().startsWith(word + " "));
    }

    /** Whether some words name a command or a group. */
    boolean exists(String name) {
        return find(List.of(name.split(" ", -1)))
                        .filter(syntax -> syntax.command().name().equals(name))
                        .isPresent()
                || isGroup(name);
    }

    /** Every command that can be run. */
    public List<CommandSyntax> all() {
        return installed().values().stream()
                .filter(command -> !isGroup(command.name()))
                .map(command -> new CommandSyntax(command, plugins))
                .toList();
    }

    /** The commands whose names start with some words, which may be none. */
    List<CommandSyntax> under(String words) {
        return all().stream()
                .filter(syntax -> words.isEmpty() || (syntax.command().name() + " ").startsWith(words + " "))
                .toList();
    }

    /** The words that can follow a group's name, or stand first if that is empty, each with its description. */
    public Map<String, String> listing(String group) {
        Map<String, String> listing = new LinkedHashMap<>();
        installed().forEach((name, command) -> {
            String[] words = name.split(" ", 2);
            if (group.isEmpty()) {
                listing.putIfAbsent(words[0], description(words[0]));
            } else if (words.length == 2 && words[0].equals(group)) {
                listing.put(words[1], description(name));
            }
        });
        return listing;
    }

    /** The command of exactly this name, which for a group only describes it. */
    Optional<Installed<Command>> named(String name) {
        return Optional.ofNullable(installed().get(name));
    }

    String description(String name) {
        return named(name)
                .map(command -> command.call(Plugin::description))
                .orElse("Commands that start with " + name + ".");
    }

    public PluginCatalog plugins() {
        return plugins;
    }

    private Map<String, Installed<Command>> installed() {
        Map<String, Installed<Command>> byName = new LinkedHashMap<>();
        Stream.concat(builtIn.stream(), plugins.all(PluginKind.COMMAND).stream())
                .forEach(command -> byName.putIfAbsent(command.name(), command));
        return byName;
    }
}
