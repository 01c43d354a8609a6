package org.motifex.host.internal.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;
import org.motifex.api.command.Command;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.search.RegexEngine;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.sequence.SequenceFormat;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.toolkit.Suggestions;

/**
 * The options that the installed plugins add to one command. Each can be given as {@code --PLUGIN.NAME} and, unless the
 * command has an option of that name itself, as {@code --NAME}. So a new flag of a command takes no option from a site.
 */
public final class PluginOptions {
    private final Command command;
    private final List<Option<?>> own;
    private final PluginCatalog plugins;
    private @Nullable Map<String, List<Parameter<?>>> bySpelling;

    /** The options of a command that has these of its own. No plugin is loaded until they are asked for. */
    public PluginOptions(Command command, List<Option<?>> own, PluginCatalog plugins) {
        this.command = command;
        this.own = own;
        this.plugins = plugins;
    }

    /** The kinds of plugin that the command calls, itself or through its shared options. */
    public List<PluginKind<?>> kinds() {
        Set<Class<?>> services = new HashSet<>(command.uses());
        Map.<Option<?>, List<Class<?>>>of(
                        SharedOptions.MOTIF_FILES,
                        List.of(MotifClass.class, MotifFormat.class),
                        SharedOptions.METHOD,
                        List.of(SignificanceMethod.class),
                        SharedOptions.ENGINE,
                        List.of(SearchEngine.class, RegexEngine.class),
                        SharedOptions.SEQUENCES,
                        List.of(SequenceFormat.class),
                        SharedOptions.REPORT,
                        List.of(GraphicsDevice.class),
                        SharedOptions.DEVICE,
                        List.of(GraphicsDevice.class))
                .forEach((option, implied) -> services.addAll(own.contains(option) ? implied : List.of()));
        return PluginKind.ALL.stream()
                .filter(kind -> services.contains(kind.service()))
                .toList();
    }

    /** A plugin's options, less those that could have no effect in the command. */
    public List<Parameter<?>> of(Installed<?> installed) {
        return installed.call(plugin -> {
            if (plugin instanceof SignificanceMethod method && !command.uses().contains(SignificanceMethod.class)) {
                return method.distributionOptions();
            }
            return plugin instanceof MotifFormat && !own.contains(SharedOptions.MOTIF_FILES)
                    ? List.<Parameter<?>>of()
                    : plugin.options();
        });
    }

    /** How a plugin's option is written in this command, without its dashes. */
    public String spelling(Installed<?> plugin, Parameter<?> option) {
        return clashes(option) ? plugin.name() + "." + option.name() : option.name();
    }

    private boolean clashes(Parameter<?> option) {
        return own.stream()
                .anyMatch(other -> !other.isOperand()
                        && (other.name().equals(option.name())
                                || other.aliases().contains("--" + option.name())));
    }

    /** A line for each plugin's option whose name the command has too. */
    public List<String> clashes() {
        return installed()
                .flatMap(plugin -> of(plugin).stream()
                        .filter(this::clashes)
                        .map(option -> "the option --" + option.name() + " of the " + plugin.kind() + " "
                                + plugin.name() + " is also one of " + command.name() + "; there, write --"
                                + spelling(plugin, option) + " for the plugin's"))
                .toList();
    }

    /** Every way to write an option, without its dashes, with the plugins' declarations of it. */
    public Map<String, List<Parameter<?>>> bySpelling() {
        if (bySpelling == null) {
            Map<String, List<Parameter<?>>> found = new LinkedHashMap<>();
            installed()
                    .forEach(plugin -> of(plugin)
                            .forEach(option -> Stream.of(spelling(plugin, option), plugin.name() + "." + option.name())
                                    .distinct()
                                    .forEach(spelling -> found.computeIfAbsent(spelling, absent -> new ArrayList<>())
                                            .add(option))));
            bySpelling = found;
        }
        return bySpelling;
    }

    private Stream<Installed<?>> installed() {
        return kinds().stream().flatMap(kind -> plugins.all(kind).stream());
    }

    /**
     * Gives an option a value that some plugin with that option accepts.
     *
     * @throws UsageException if there is no such option or value
     */
    public void set(Arguments arguments, String spelling, String text, boolean byUser) {
        List<Parameter<?>> options = bySpelling().getOrDefault(spelling, List.of());
        if (options.isEmpty()) {
            List<String> names = Stream.concat(
                            own.stream().filter(option -> !option.isOperand()).map(Option::name),
                            bySpelling().keySet().stream())
                    .toList();
            throw new UsageException(
                    command.name() + " has no option '" + spelling + "'" + Suggestions.forName(spelling, names));
        }
        String name = options.get(0).name();
        List<String> faults = new ArrayList<>();
        for (Parameter<?> option : options) {
            try {
                Settings.NONE.with(name, text).get(option);
            } catch (InputException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        if (faults.size() == options.size()) {
            throw new UsageException(faults.get(0));
        }
        arguments.setForPlugins(name, text, byUser);
    }
}
