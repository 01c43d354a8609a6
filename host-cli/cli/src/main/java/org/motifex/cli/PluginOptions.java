package org.motifex.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The options that plugins declare, as options of a command. One of the command's own keeps its meaning. */
final class PluginOptions {
    private final Map<String, List<Parameter<?>>> declared = new LinkedHashMap<>();

    /** Adds to a command the options of every installed plugin of some kinds. */
    PluginOptions(CommandLine.Model.CommandSpec command, PluginCatalog plugins, List<PluginKind<?>> kinds) {
        for (PluginKind<?> kind : kinds) {
            for (Installed<?> installed : plugins.all(kind)) {
                for (Parameter<?> option : installed.call(plugin -> offered(plugin, command))) {
                    if (command.findOption(option.name()) == null) {
                        declared.put(option.name(), new ArrayList<>());
                        command.addOption(CommandLine.Model.OptionSpec.builder("--" + option.name())
                                .arity(option.isFlag() ? "0" : "1")
                                .paramLabel(option.syntax())
                                .type(option.isFlag() ? boolean.class : String.class)
                                .hidden(true) // help lists it under its plugin
                                .build());
                    }
                    declared.getOrDefault(option.name(), new ArrayList<>()).add(option);
                }
            }
        }
    }

    /**
     * A plugin's options, less those that could have no effect in a command. One with no {@code --length} asks a method
     * only for distributions, and one with no {@code --motifs} takes matrices from a format as they stand.
     */
    static List<Parameter<?>> offered(Plugin plugin, CommandLine.Model.CommandSpec command) {
        if (plugin instanceof SignificanceMethod method && command.findOption("--length") == null) {
            return method.distributionOptions();
        }
        return plugin instanceof MotifFormat && command.findOption("--motifs") == null ? List.of() : plugin.options();
    }

    /** What the user gave. Each value is one that some plugin with that option accepts. */
    Settings settings(CommandLine.ParseResult parsed) {
        Map<String, String> values = new HashMap<>();
        declared.forEach((name, options) -> {
            if (parsed.hasMatchedOption("--" + name)) {
                values.put(
                        name,
                        options.get(0).isFlag()
                                ? "yes"
                                : parsed.matchedOption("--" + name).getValue());
                List<String> faults = options.stream()
                        .flatMap(option -> fault(option, new Settings(values)).stream())
                        .toList();
                if (faults.size() == options.size()) {
                    throw new ParameterException(parsed.commandSpec().commandLine(), faults.get(0));
                }
            }
        });
        return new Settings(values);
    }

    /** What is wrong with an option's value, if anything is. */
    static Optional<String> fault(Parameter<?> option, Settings settings) {
        try {
            settings.get(option);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }
}
