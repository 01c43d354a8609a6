package org.motifex.cli.options;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.motifex.api.Parameter;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.cli.site.Configuration;
import org.motifex.cli.site.Setting;
import org.motifex.host.internal.command.Arguments;
import org.motifex.host.internal.command.PluginOptions;

/**
 * The configured defaults that hold for one command line. A default yields to the same option on the command line, and
 * also to any option there that it cannot be used with.
 *
 * @param byOption the lines that hold, by the long name of their option without its dashes
 */
public record Defaults(Map<String, Setting> byOption) {
    /** Each entry lists alternatives, of which a run can have only one. An alternative may have several options. */
    private static final List<String> RIVALS = List.of(
            "p-value | score",
            "motifs id | expression",
            "window window-threshold | q-value q-scope best significance",
            "thresholds | summary | distribution | sites | significant-at | above",
            "shuffle | length");

    /** Chooses among the lines: a later file beats an earlier one, and within a file the narrower section wins. */
    public static Defaults choose(Configuration configuration, CommandSyntax syntax, List<CommandSyntax.Typed> given) {
        List<Setting> lines = configuration.in(Setting.Section.DEFAULTS);
        if (lines.isEmpty()) {
            return new Defaults(Map.of());
        }
        String command = syntax.command().name() + " ";
        Arguments own = new Arguments(syntax.options());
        lines.removeIf(line -> line.command().isEmpty()
                // A format for all commands means that of hits, and leaves other tables as they are.
                ? own.option(line.key())
                        .filter(SharedOptions.TABLE_FORMAT::equals)
                        .isPresent()
                : !command.startsWith(line.command() + " "));
        lines.sort(
                Comparator.<Setting>comparingInt(line -> configuration.files().indexOf(line.file()))
                        .thenComparingInt(line -> line.command().length()));
        Map<String, Setting> chosen = new LinkedHashMap<>();
        for (Setting line : lines) {
            String name = own.option(line.key()).map(Option::name).orElse(line.key());
            if (!isOff(line)) {
                chosen.keySet().removeIf(other -> areRivals(name, other));
            }
            chosen.put(name, line);
        }
        for (CommandSyntax.Typed typed : given) {
            if (typed.option().filter(Option::isOperand).isEmpty()) {
                chosen.keySet().removeIf(name -> name.equals(typed.name()) || areRivals(name, typed.name()));
            }
            if (typed.name().equals(SharedOptions.MOTIF_FILES.name())) {
                chosen.remove(SharedOptions.IDS.name()); // it selects from the default file
            }
        }
        return new Defaults(chosen);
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

    /** Adds these to what was given, and warns of a default that is for no option of any command. */
    public void addTo(Arguments arguments, CommandSyntax syntax, Commands commands, Consumer<String> warnings) {
        byOption.forEach((name, line) -> {
            try {
                Optional<Option<?>> own = arguments.option(name);
                if (own.isPresent()) {
                    arguments.parseDefault(
                            own.get(), own.get().parameter().isFlag() ? String.valueOf(isOn(line)) : line.value());
                } else if (syntax.takes(name)) {
                    addForPlugins(arguments, syntax.pluginOptions(), line);
                } else {
                    unknown(line, commands).ifPresent(warnings);
                }
            } catch (UsageException e) {
                throw line.fault(String.valueOf(e.getMessage()), "correct or remove the line");
            }
        });
    }

    private static void addForPlugins(Arguments arguments, PluginOptions options, Setting line) {
        Parameter<?> option =
                Objects.requireNonNull(options.bySpelling().get(line.key())).get(0);
        if (!arguments.settings().values().containsKey(option.name()) && (!option.isFlag() || isOn(line))) {
            options.set(arguments, line.key(), option.isFlag() ? "yes" : line.value(), false);
        }
    }

    /** Only a warning, since the option may be that of a plugin which this user has disabled or lacks. */
    public static Optional<String> unknown(Setting line, Commands commands) {
        List<CommandSyntax> candidates = commands.under(line.command());
        if (candidates.isEmpty() || candidates.stream().anyMatch(syntax -> syntax.takes(line.key()))) {
            return Optional.empty();
        }
        String owner = line.command().isEmpty() ? "no command has an" : line.command() + " has no";
        return Optional.of(line.where() + ": " + owner + " option --" + line.key() + "; correct or remove the line");
    }

    /** Warns of each section that is for no command. It is no error, since a command's jar may have been removed. */
    public static void checkSections(Configuration configuration, Commands commands, Consumer<String> warnings) {
        Set<String> seen = new HashSet<>(Set.of(""));
        for (Setting line : configuration.in(Setting.Section.DEFAULTS)) {
            if (seen.add(line.command()) && !commands.exists(line.command())) {
                warnings.accept(
                        line.where() + ": there is no command '" + line.command() + "'; correct or remove the section");
            }
        }
    }
}
