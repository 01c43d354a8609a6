package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.command.UsageException;
import org.motifex.cli.admin.FailedChecks;
import org.motifex.cli.admin.OwnCommands;
import org.motifex.cli.options.CommandSyntax;
import org.motifex.cli.options.Commands;
import org.motifex.cli.options.CommonOptions;
import org.motifex.cli.options.Defaults;
import org.motifex.cli.options.Help;
import org.motifex.cli.output.RunRecord;
import org.motifex.cli.output.Terminal;
import org.motifex.cli.output.TerminalResults;
import org.motifex.cli.site.Installation;
import org.motifex.cli.site.SiteConfiguration;
import org.motifex.files.Output;
import org.motifex.files.ReaderGone;
import org.motifex.host.internal.command.Arguments;
import org.motifex.host.internal.command.Run;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginFailure;
import org.motifex.scan.Release;
import org.motifex.toolkit.Suggestions;

/** Runs one command line: it finds the command, gives it its arguments, and turns every failure into one line. */
final class MotifexCommand {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_USAGE = 2;

    private final List<String> words;
    private final Terminal terminal;

    /** The words whose help a mistake is referred to. */
    private String topic = "motifex";

    private MotifexCommand(List<String> words, Terminal terminal) {
        this.words = words;
        this.terminal = terminal;
    }

    /** Runs one command line and returns its exit status. */
    static int run(String[] args, Terminal terminal, Installation installation) {
        MotifexCommand line = new MotifexCommand(List.of(args), terminal);
        try {
            return line.run(SiteConfiguration.of(installation));
        } catch (UsageException e) {
            terminal.error(e.getMessage() + "; see '" + line.topic + " --help'");
            return BAD_USAGE;
        } catch (ReaderGone e) {
            return DONE;
        } catch (InputException e) {
            terminal.error(String.valueOf(e.getMessage()));
            e.excerpt().ifPresent(excerpt -> excerpt.lines().forEach(text -> terminal.say("    " + text)));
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

    private int run(SiteConfiguration site) {
        if (words.equals(List.of("--version")) || words.equals(List.of("-V"))) {
            return print("motifex " + Release.version() + "\n");
        }
        List<Path> folders = CommonOptions.pluginFolders(words);
        PluginCatalog plugins = site.loadPlugins(folders, terminal::warn);
        Commands commands = OwnCommands.with(site, plugins);
        List<String> ordered = withCommandFirst();
        Optional<CommandSyntax> found = commands.find(ordered);
        if (found.isEmpty()) {
            return describeGroup(ordered, commands);
        }
        CommandSyntax syntax = found.get();
        String name = syntax.command().name();
        topic = "motifex " + name;
        List<CommandSyntax.Typed> typed = syntax.parse(ordered.subList(name.split(" ").length, ordered.size()));
        Arguments arguments = new Arguments(syntax.options());
        for (CommandSyntax.Typed one : typed) {
            if (one.option().isPresent()) {
                arguments.parse(one.option().get(), one.value());
            } else {
                syntax.pluginOptions().set(arguments, one.name(), one.value(), true);
            }
        }
        if (arguments.isOn(CommonOptions.HELP)) {
            return print(new Help(commands).of(syntax));
        }
        Defaults.checkSections(site.configuration(), commands, terminal::warn);
        Defaults defaults = Defaults.choose(site.configuration(), syntax, typed);
        defaults.addTo(arguments, syntax, commands, terminal::warn);
        execute(syntax, arguments, plugins, site, new RunRecord(words, typed, defaults, arguments, site));
        return DONE;
    }

    /** The words with any plugin folders that stand before the command moved to the end. */
    private List<String> withCommandFirst() {
        int first = 0;
        while (first < words.size() && words.get(first).startsWith(CommonOptions.PLUGIN_DIR.toString())) {
            first = Math.min(words.size(), first + (words.get(first).contains("=") ? 1 : 2));
        }
        List<String> ordered = new ArrayList<>(words);
        Collections.rotate(ordered, -first);
        return ordered;
    }

    private void execute(
            CommandSyntax syntax,
            Arguments arguments,
            PluginCatalog plugins,
            SiteConfiguration site,
            RunRecord record) {
        try (TerminalResults results =
                        new TerminalResults(syntax.command().name(), words, arguments, terminal, plugins);
                Run run = new Run(arguments, plugins, site, results, results::warn)) {
            results.open(() -> site.withConfiguredInputs(run.inputs()));
            try {
                record.around(run, () -> run.execute(syntax.command()));
            } catch (FailedChecks e) {
                results.commit();
                throw e.fault();
            }
            results.commit();
        }
    }

    /** With no command to run, the words ask for the help of the program or of a group, or are a mistake. */
    private int describeGroup(List<String> ordered, Commands commands) {
        String group = !ordered.isEmpty() && commands.isGroup(ordered.get(0)) ? ordered.get(0) : "";
        topic = ("motifex " + group).strip();
        List<String> rest = ordered.subList(group.isEmpty() ? 0 : 1, ordered.size());
        String next = rest.isEmpty() ? "" : rest.get(0);
        if (next.equals("-h") || next.equals("--help")) {
            return print(new Help(commands).ofGroup(group));
        }
        if (next.isEmpty() || next.startsWith(CommonOptions.PLUGIN_DIR.toString())) {
            terminal.err().print(new Help(commands).ofGroup(group));
            return BAD_USAGE;
        }
        throw new UsageException(
                next.startsWith("-")
                        ? "Unknown option: '" + next + "'" + Suggestions.forName(next, List.of("--help", "--version"))
                        : "there is no command '" + next + "'"
                                + Suggestions.forName(
                                        next, commands.listing(group).keySet()));
    }

    private int print(String text) {
        try (Output output = Output.to("standard output", terminal.out())) {
            output.write(text);
            output.commit();
        }
        return DONE;
    }
}
