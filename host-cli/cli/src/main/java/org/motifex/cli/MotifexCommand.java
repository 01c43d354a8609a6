package org.motifex.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Settings;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.io.ReaderGone;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginFailure;
import org.motifex.host.internal.plugin.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The top of the command tree. It turns every failure into one line and an exit status. */
@Command(
        name = "motifex",
        description = "Finds motifs in DNA, RNA and protein, and says how likely each match is by chance.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExample:%n  motifex scan -m lexa.jaspar genome.fa.gz%n%nEach command has a --help of its own.")
final class MotifexCommand {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_USAGE = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private MotifexCommand() {}

    /** Every command, by name, in the order of the help. */
    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("scan", ScanCommand::new);
        commands.put("merge", MergeCommand::new);
        commands.put("stats", StatsCommand::new);
        commands.put("build", BuildCommand::new);
        commands.put("background", BackgroundCommand::new);
        commands.put("random", RandomCommand::new);
        commands.put("discover", DiscoverCommand::new);
        commands.put("plot", PlotCommand::withKinds);
        commands.put("plugins", PluginsCommand::new);
        commands.put("config", ConfigCommand::new);
        return commands;
    }

    /** Runs one command line and returns its exit status. */
    static int run(String[] args, Terminal terminal, Installation installation) {
        try {
            return parseAndExecute(args, terminal, Facility.of(installation));
        } catch (ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            terminal.error(causeOf(e) + "; see '" + command + " --help'");
            return BAD_USAGE;
        } catch (ReaderGone e) {
            return DONE;
        } catch (InputException e) {
            terminal.error(String.valueOf(e.getMessage()));
            e.excerpt().ifPresent(excerpt -> excerpt.lines().forEach(line -> terminal.say("    " + line)));
        } catch (PluginFailure e) {
            terminal.error(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            terminal.error("out of memory; allow more, for instance with MOTIFEX_JAVA_OPTS=-Xmx8g");
        } catch (RuntimeException | Error e) {
            String place = e.getStackTrace().length > 0 ? " at " + e.getStackTrace()[0] : "";
            terminal.error(PluginFailure.behind(e)
                    .map(PluginFailure::getMessage)
                    .orElse("internal error: " + e + place + "; please report it, with the command that caused it"));
        }
        return FAILED;
    }

    private static String causeOf(ParameterException e) {
        String cause = String.valueOf(e.getMessage()).replaceAll("\\s*\\R\\s*", " ");
        if (!(e instanceof CommandLine.UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return cause;
        }
        String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
        CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
        if (typed.startsWith("-")) {
            return "Unknown option: '" + typed + "'"
                    + Suggestions.forName(typed, command.optionsMap().keySet());
        }
        Set<String> commands = command.subcommands().keySet();
        return commands.isEmpty()
                ? cause
                : "there is no command '" + typed + "'" + Suggestions.forName(typed, commands);
    }

    /** Describing a command to picocli takes time, so only the one that was named is described. */
    static CommandLine commandLine(String[] args) {
        Map<String, Supplier<Object>> commands = commands();
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine commandLine = new CommandLine(new MotifexCommand());
        commands.forEach((name, command) -> commandLine.addSubcommand(name, command.get()));
        return commandLine
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unknown");
    }

    /** A command and all below it. */
    static Stream<CommandLine> tree(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(MotifexCommand::tree));
    }

    /** Whether some words name a command. */
    static boolean exists(List<String> words) {
        return commands().containsKey(words.get(0))
                && (words.size() == 1 || anyUnder(String.join(" ", words), command -> true));
    }

    /** Whether a command whose name starts with some words, which may be none, passes a test. */
    static boolean anyUnder(String words, Predicate<Subcommand> test) {
        String prefix = ("motifex " + words).strip() + " ";
        return commands().keySet().stream()
                .filter(name -> words.isEmpty() || prefix.startsWith("motifex " + name + " "))
                .flatMap(name -> tree(commandLine(new String[] {name})))
                .filter(command -> (command.getCommandSpec().qualifiedName() + " ").startsWith(prefix))
                .anyMatch(command -> command.getCommand() instanceof Subcommand own && test.test(own));
    }

    private static int parseAndExecute(String[] args, Terminal terminal, Facility facility) {
        Defaults defaults = new Defaults(Map.of());
        CommandLine root = commandLine(args);
        CommandLine.ParseResult parsed;
        try {
            if (facility.configuration().in(Setting.Section.DEFAULTS).isEmpty()) {
                parsed = innermost(root.parseArgs(args));
            } else {
                CommandLine.ParseResult given = parseLeniently(args);
                defaults = Defaults.choose(facility.configuration(), given);
                parsed = innermost(defaults.parse(root, counterpart(given.commandSpec(), root), args));
            }
        } catch (CommandLine.UnmatchedArgumentException e) {
            if (!(e.getCommandLine().getCommand() instanceof Subcommand first)) {
                throw e;
            }
            // An unknown option may be a plugin's, and only now are the plugin folders known.
            PluginCatalog plugins = facility.loadPlugins(first.pluginFolders, terminal);
            CommandLine again = commandLine(args);
            CommandLine command = counterpart(first.spec, again);
            PluginOptions options = new PluginOptions(command.getCommandSpec(), plugins, first.pluginKinds());
            Settings settings = options.settings(innermost(defaults.parse(again, command, args)));
            command.<Subcommand>getCommand().execute(terminal, facility, plugins, settings, defaults);
            return DONE;
        }
        if (!(parsed.commandSpec().userObject() instanceof Subcommand command)) {
            return describe(parsed, terminal);
        }
        command.execute(
                terminal, facility, facility.loadPlugins(command.pluginFolders, terminal), Settings.NONE, defaults);
        return DONE;
    }

    /** Finds the command and the options that were given, and leaves mistakes for the real parse to report. */
    private static CommandLine.ParseResult parseLeniently(String[] args) {
        CommandLine root = commandLine(args);
        tree(root).forEach(command -> command.getCommandSpec().parser().collectErrors(true));
        return innermost(root.parseArgs(args));
    }

    private static CommandLine.ParseResult innermost(CommandLine.ParseResult parsed) {
        return parsed.hasSubcommand() ? innermost(parsed.subcommand()) : parsed;
    }

    /** The same command in another copy of the tree. */
    private static CommandLine counterpart(CommandLine.Model.CommandSpec command, CommandLine root) {
        return command.parent() == null
                ? root
                : Objects.requireNonNull(
                        counterpart(command.parent(), root).getSubcommands().get(command.name()));
    }

    private static int describe(CommandLine.ParseResult parsed, Terminal terminal) {
        if (!parsed.isVersionHelpRequested() && !parsed.isUsageHelpRequested()) {
            terminal.err().print(parsed.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
            return BAD_USAGE;
        }
        try (Output output = Output.to("standard output", terminal.out())) {
            output.write(
                    parsed.isVersionHelpRequested()
                            ? "motifex " + version() + "\n"
                            : parsed.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
            output.commit();
        }
        return DONE;
    }
}
