package org.motifex.cli.admin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.api.command.Option;
import org.motifex.api.motif.MotifFormat;
import org.motifex.cli.options.CommandSyntax;
import org.motifex.cli.options.Commands;
import org.motifex.cli.options.CommonOptions;
import org.motifex.cli.options.Help;
import org.motifex.cli.site.Installation;
import org.motifex.cli.site.SiteConfiguration;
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
        Commands commands = OwnCommands.with(
                SiteConfiguration.of(new Installation(Optional.empty(), Optional.empty(), Map.of())), plugins);
        Help help = new Help(commands);
        CommandLine.Model.CommandSpec root =
                CommandLine.Model.CommandSpec.create().name("motifex").mixinStandardHelpOptions(true);
        Files.writeString(pages.resolve("motifex.1"), page(help.groupSpec(""), ""));
        for (CommandSyntax syntax : commands.all()) {
            String[] words = syntax.command().name().split(" ", -1);
            Files.writeString(
                    pages.resolve("motifex-" + String.join("-", words) + ".1"),
                    page(help.spec(syntax), help.plugins(syntax)));
            if (words.length > 1 && !root.subcommands().containsKey(words[0])) {
                Files.writeString(pages.resolve("motifex-" + words[0] + ".1"), page(help.groupSpec(words[0]), ""));
                root.addSubcommand(words[0], CommandLine.Model.CommandSpec.create());
            }
            CommandLine.Model.CommandSpec parent = words.length == 1
                    ? root
                    : Objects.requireNonNull(root.subcommands().get(words[0])).getCommandSpec();
            String last = words[words.length - 1];
            parent.addSubcommand(last, forCompletion(syntax, help.spec(syntax).name(last), plugins));
        }
        Files.writeString(completions.resolve("motifex"), AutoComplete.bash("motifex", new CommandLine(root)));
    }

    /** A command with its plugins' options, and with the files or the words that each option can take. */
    private static CommandLine.Model.CommandSpec forCompletion(
            CommandSyntax syntax, CommandLine.Model.CommandSpec spec, PluginCatalog plugins) {
        for (CommandLine.Model.OptionSpec option : List.copyOf(spec.options())) {
            Option<?> declared = (Option<?>) option.userObject();
            CommandLine.Model.OptionSpec.Builder shown = option.toBuilder();
            values(declared, syntax, plugins).ifPresent(shown::completionCandidates);
            if (declared.isInput() || declared.isOutput() || declared.equals(CommonOptions.PLUGIN_DIR)) {
                shown.type(Path.class).auxiliaryTypes(Path.class);
            }
            spec.remove(option).addOption(shown.build());
        }
        return syntax.withPluginOptions(spec, false);
    }

    /** The values to complete, as a user types them. */
    private static Optional<List<String>> values(Option<?> option, CommandSyntax syntax, PluginCatalog plugins) {
        List<String> writable = plugins.all(PluginKind.MOTIF_FORMAT).stream()
                .filter(format -> format.call(MotifFormat::writer).isPresent())
                .map(Installed::name)
                .toList();
        List<PluginKind<?>> kinds = syntax.pluginOptions().kinds();
        List<String> values = !option.choices().isEmpty()
                ? option.choices()
                : switch (option.name()) {
                    case "format" ->
                        kinds.contains(PluginKind.HIT_WRITER) ? names(plugins, PluginKind.HIT_WRITER) : writable;
                    case "motif-format" -> writable;
                    case "site-format" -> names(plugins, PluginKind.HIT_WRITER);
                    case "method" ->
                        names(plugins, kinds.contains(PluginKind.DISCOVERY) ? PluginKind.DISCOVERY : PluginKind.METHOD);
                    case "engine" -> names(plugins, PluginKind.ENGINE, PluginKind.REGEX_ENGINE);
                    case "device" -> names(plugins, PluginKind.DEVICE);
                    default -> List.<String>of();
                };
        return Optional.of(values).filter(known -> !known.isEmpty());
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
        String name = spec.name().replace(' ', '-');
        return ".TH " + name.toUpperCase(Locale.ROOT) + " 1 \"\" Motifex\n.nh\n.ad l\n"
                + section("NAME", escape(name + " - " + summary(spec)))
                + section("SYNOPSIS", escape(help.synopsis(0).strip()))
                + section("DESCRIPTION", escape(String.join(" ", usage.description())))
                + section(
                        "OPTIONS",
                        join(Stream.concat(spec.positionalParameters().stream(), spec.options().stream())
                                .map(argument -> item(label(argument), String.join(" ", argument.description())))))
                + section(
                        "COMMANDS",
                        join(spec.subcommands().values().stream()
                                .map(CommandLine::getCommandSpec)
                                .map(command -> item(name + "-" + command.name() + "(1)", summary(command)))))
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
