package org.motifex.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.api.motif.MotifFormat;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the man pages and the shell completion from the commands themselves. The build runs it. */
public final class Manuals {

    private Manuals() {}

    /** Fills the folder that the one argument names, which becomes {@code share} in the archive. */
    public static void main(String[] args) throws IOException {
        Path pages = Files.createDirectories(Path.of(args[0], "man", "man1"));
        Path completions = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
        PluginCatalog plugins = PluginCatalog.load(List.of(), warning -> {
            throw new IllegalStateException(warning);
        });
        CommandLine root = MotifexCommand.commandLine(new String[0]);
        for (CommandLine command : MotifexCommand.tree(root).toList()) {
            CommandLine.Model.CommandSpec spec = command.getCommandSpec();
            List<PluginKind<?>> kinds = spec.userObject() instanceof Subcommand own ? own.pluginKinds() : List.of();
            Files.writeString(
                    pages.resolve(spec.qualifiedName("-") + ".1"),
                    page(spec, PluginHelp.describe(spec, plugins, kinds)));
            revealPluginOptions(spec, plugins, kinds);
        }
        Files.writeString(completions.resolve("motifex"), AutoComplete.bash("motifex", root));
    }

    private static void revealPluginOptions(
            CommandLine.Model.CommandSpec spec, PluginCatalog plugins, List<PluginKind<?>> kinds) {
        new PluginOptions(spec, plugins, kinds);
        for (CommandLine.Model.OptionSpec option : List.copyOf(spec.options())) {
            CommandLine.Model.OptionSpec.Builder shown = option.toBuilder().hidden(false);
            values(option, spec.name(), plugins).ifPresent(shown::completionCandidates);
            spec.remove(option).addOption(shown.build());
        }
    }

    /** The values to complete, as a user types them. */
    private static Optional<List<String>> values(
            CommandLine.Model.OptionSpec option, String command, PluginCatalog plugins) {
        List<String> writable = plugins.all(PluginKind.MOTIF_FORMAT).stream()
                .filter(format -> format.call(MotifFormat::writer).isPresent())
                .map(Installed::name)
                .toList();
        boolean discovers = command.equals("discover") || command.equals("words");
        return Optional.ofNullable(
                switch (option.longestName()) {
                    case "--strand" -> List.of("both", "+", "-");
                    case "--lift" -> List.of("0", "1");
                    case "--format" -> command.equals("build") ? writable : names(plugins, PluginKind.HIT_WRITER);
                    case "--motif-format" -> writable;
                    case "--site-format" -> names(plugins, PluginKind.HIT_WRITER);
                    case "--method" -> names(plugins, discovers ? PluginKind.DISCOVERY : PluginKind.METHOD);
                    case "--engine" -> names(plugins, PluginKind.ENGINE, PluginKind.REGEX_ENGINE);
                    case "--device" -> names(plugins, PluginKind.DEVICE);
                    default ->
                        option.type().isEnum()
                                ? Stream.of(option.type().getEnumConstants())
                                        .map(value -> value.toString().toLowerCase(Locale.ROOT))
                                        .toList()
                                : null;
                });
    }

    private static List<String> names(PluginCatalog plugins, PluginKind<?>... kinds) {
        return Stream.of(kinds)
                .<Installed<?>>flatMap(kind -> plugins.all(kind).stream())
                .map(Installed::name)
                .toList();
    }

    private static String page(CommandLine.Model.CommandSpec spec, String plugins) {
        CommandLine.Model.UsageMessageSpec usage = spec.usageMessage();
        CommandLine.Help help =
                new CommandLine.Help(spec, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        String name = spec.qualifiedName("-");
        return ".TH " + name.toUpperCase(Locale.ROOT) + " 1 \"\" Motifex\n.nh\n.ad l\n"
                + section("NAME", escape(name + " - " + summary(spec)))
                + section("SYNOPSIS", escape(help.synopsis(0).strip()))
                + section("DESCRIPTION", escape(String.join(" ", usage.description())))
                + section(
                        "OPTIONS",
                        join(Stream.concat(
                                        spec.positionalParameters().stream(),
                                        spec.options().stream()
                                                .sorted(Comparator.comparingInt(CommandLine.Model.OptionSpec::order)))
                                .map(argument -> item(label(argument), String.join(" ", argument.description())))))
                + section(
                        "COMMANDS",
                        join(spec.subcommands().values().stream()
                                .map(CommandLine::getCommandSpec)
                                .map(command -> item(command.qualifiedName("-") + "(1)", summary(command)))))
                + section("PLUGINS", verbatim(plugins))
                + section("EXAMPLES", verbatim(help.footer().replaceFirst("Examples?:", "")));
    }

    private static String summary(CommandLine.Model.CommandSpec spec) {
        String[] header = spec.usageMessage().header();
        return String.join(" ", header.length > 0 ? header : spec.usageMessage().description());
    }

    private static String label(CommandLine.Model.ArgSpec argument) {
        return argument instanceof CommandLine.Model.OptionSpec option
                ? String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
                : argument.paramLabel();
    }

    private static String join(Stream<String> items) {
        return items.collect(Collectors.joining("\n"));
    }

    private static String section(String title, String body) {
        return body.isBlank() ? "" : ".SH " + title + "\n" + body + "\n";
    }

    private static String item(String label, String text) {
        return ".TP\n\\fB" + escape(label) + "\\fR\n" + escape(text);
    }

    private static String verbatim(String text) {
        return text.isBlank() ? "" : ".nf\n" + escape(text.replaceAll("^\\R+|\\s+$", "")) + "\n.fi";
    }

    /** Text that roff prints as it stands, so that an example can be pasted into a shell. */
    private static String escape(String text) {
        return text.replace("%n", "\n")
                .replace("%%", "%")
                .replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replaceAll("(?m)^\\.", "\\\\&.");
    }
}
