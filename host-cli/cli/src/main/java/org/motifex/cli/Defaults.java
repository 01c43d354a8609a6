package org.motifex.cli;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;
import org.motifex.host.internal.plugin.PluginCatalog;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * The configured defaults that hold for one command line. A default yields to the same option on the command line, and
 * also to any option there that it cannot be used with.
 *
 * @param byOption the lines that hold, by the long name of their option without its dashes
 */
record Defaults(Map<String, Setting> byOption) {

    /** Each entry lists alternatives, of which a run can have only one. An alternative may have several options. */
    private static final List<String> RIVALS = List.of(
            "p-value | score",
            "motifs id | expression",
            "window window-threshold | q-value q-scope best significance",
            "thresholds | summary | distribution | sites | significant-at | above",
            "shuffle | length");

    /** Chooses among the lines: a later file beats an earlier one, and within a file the narrower section wins. */
    static Defaults choose(Configuration configuration, CommandLine.ParseResult given) {
        String command = given.commandSpec().qualifiedName() + " ";
        List<Setting> lines = configuration.in(Setting.Section.DEFAULTS);
        lines.removeIf(line -> !line.command().isEmpty() && !command.startsWith("motifex " + line.command() + " "));
        lines.sort(
                Comparator.<Setting>comparingInt(line -> configuration.files().indexOf(line.file()))
                        .thenComparingInt(line -> line.command().length()));
        Map<String, Setting> chosen = new LinkedHashMap<>();
        for (Setting line : lines) {
            CommandLine.Model.OptionSpec option = given.commandSpec().findOption("--" + line.key());
            String name = option == null ? line.key() : name(option);
            if (!isOff(line)) {
                chosen.keySet().removeIf(other -> areRivals(name, other));
            }
            chosen.put(name, line);
        }
        for (CommandLine.Model.OptionSpec option : given.matchedOptions()) {
            chosen.keySet().removeIf(name -> name.equals(name(option)) || areRivals(name, name(option)));
        }
        if (given.hasMatchedOption("--motifs")) {
            chosen.remove("id"); // it selects from the default file
        }
        return new Defaults(chosen);
    }

    static String name(CommandLine.Model.OptionSpec option) {
        return option.longestName().replaceFirst("^-+", "");
    }

    private static boolean areRivals(String one, String other) {
        for (String rivals : RIVALS) {
            List<String> names = List.of(rivals.split(" "));
            int first = Math.min(names.indexOf(one), names.indexOf(other));
            int last = Math.max(names.indexOf(one), names.indexOf(other));
            if (first >= 0 && names.subList(first, last).contains("|")) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOff(Setting line) {
        return line.value().matches("(?i)no|false|off");
    }

    private static boolean isOn(Setting flag) {
        if (!isOff(flag) && !flag.value().matches("(?i)yes|true|on")) {
            throw flag.fault("'" + flag.value() + "' is no value for --" + flag.key(), "write yes or no");
        }
        return !isOff(flag);
    }

    /** Parses a command line, and gives the command's own options their defaults. */
    CommandLine.ParseResult parse(CommandLine root, CommandLine command, String[] args) {
        IdentityHashMap<CommandLine.Model.ArgSpec, String> values = new IdentityHashMap<>();
        byOption.forEach((name, line) -> {
            CommandLine.Model.OptionSpec option = command.getCommandSpec().findOption("--" + name);
            if (option != null && !option.hidden()) {
                values.put(option, option.typeInfo().isBoolean() ? String.valueOf(isOn(line)) : line.value());
            }
        });
        command.setDefaultValueProvider(values::get);
        try {
            return root.parseArgs(args);
        } catch (ParameterException e) {
            if (e.getArgSpec() instanceof CommandLine.Model.OptionSpec option && values.containsKey(option)) {
                throw Objects.requireNonNull(byOption.get(name(option)))
                        .fault(String.valueOf(e.getMessage()), "correct or remove the line");
            }
            throw e;
        }
    }

    /** Adds the defaults of plugins' options to what was given, and warns of a default that is for no option. */
    Settings complete(Settings given, Subcommand command, PluginCatalog plugins, Terminal terminal) {
        Settings settings = given;
        for (Setting line : byOption.values()) {
            CommandLine.Model.OptionSpec own = command.spec.findOption("--" + line.key());
            if ((own != null && !own.hidden()) || given.values().containsKey(line.key())) {
                continue;
            }
            List<Parameter<?>> options = declared(line.key(), command, plugins);
            if (options.isEmpty()) {
                warnIfUnknown(line, plugins, terminal);
            } else if (!options.get(0).isFlag()) {
                Settings more = settings.with(line.key(), line.value());
                List<String> faults = options.stream()
                        .flatMap(option -> PluginOptions.fault(option, more).stream())
                        .toList();
                if (faults.size() == options.size()) {
                    throw line.fault(faults.get(0), "correct or remove the line");
                }
                settings = more;
            } else if (isOn(line)) {
                settings = settings.with(line.key(), "yes");
            }
        }
        return settings;
    }

    private static List<Parameter<?>> declared(String name, Subcommand command, PluginCatalog plugins) {
        return command.pluginKinds().stream()
                .flatMap(kind -> plugins.all(kind).stream())
                .<Parameter<?>>flatMap(
                        installed -> installed.call(plugin -> PluginOptions.offered(plugin, command.spec)).stream())
                .filter(option -> option.name().equals(name))
                .toList();
    }

    /** Only a warning, since the option may be that of a plugin which this user has disabled or lacks. */
    static void warnIfUnknown(Setting line, PluginCatalog plugins, Terminal terminal) {
        if (!MotifexCommand.anyUnder(
                line.command(),
                command -> command.spec.findOption("--" + line.key()) != null
                        || !declared(line.key(), command, plugins).isEmpty())) {
            String owner = line.command().isEmpty() ? "no command has an" : line.command() + " has no";
            terminal.warn(line.where() + ": " + owner + " option --" + line.key() + "; correct or remove the line");
        }
    }
}
