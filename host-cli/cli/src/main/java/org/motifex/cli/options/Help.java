package org.motifex.cli.options;

import java.util.List;
import java.util.stream.Collectors;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.command.Option;
import org.motifex.api.motif.MotifClass;
import org.motifex.host.internal.command.PluginOptions;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The texts of {@code --help}, made from what commands and plugins declare. */
public record Help(Commands commands) {
    static final String ABOUT = "Finds motifs in DNA, RNA and protein, and says how likely each match is by chance.";
    private static final int LABEL_WIDTH = 26;

    /** The help of the whole program if the group is empty, and otherwise of a group such as {@code plot}. */
    public String ofGroup(String group) {
        return CommandSyntax.commandLine(groupSpec(group)).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    public CommandSpec groupSpec(String group) {
        boolean top = group.isEmpty();
        CommandSpec spec = CommandSpec.create().name(("motifex " + group).strip());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .description("Show this help.")
                .build());
        if (top) {
            spec.addOption(OptionSpec.builder("-V", "--version")
                    .description("Show the version.")
                    .build());
            spec.usageMessage().description(ABOUT);
        } else {
            spec.usageMessage()
                    .header(CommandSyntax.escaped(commands.description(group)))
                    .commandListHeading("Kinds:%n");
        }
        List<String> examples = top
                ? List.of("motifex scan -m lexa.jaspar genome.fa.gz")
                : commands.named(group)
                        .map(command -> command.call(Command::examples))
                        .orElse(List.of());
        spec.usageMessage()
                .synopsisSubcommandLabel(top ? "COMMAND" : "KIND")
                .footer(examples(examples) + "%n%nEach " + (top ? "command" : "kind") + " has a --help of its own.");
        commands.listing(group).forEach((word, description) -> {
            CommandSpec entry = CommandSpec.create();
            entry.usageMessage().header(CommandSyntax.escaped(description));
            spec.addSubcommand(word, entry);
        });
        return spec;
    }

    /** The help of a command. */
    public String of(CommandSyntax syntax) {
        return CommandSyntax.commandLine(spec(syntax)).getUsageMessage(CommandLine.Help.Ansi.OFF) + plugins(syntax);
    }

    public CommandSpec spec(CommandSyntax syntax) {
        CommandSpec spec = syntax.spec();
        String operand = syntax.options().stream()
                .filter(Option::isOperand)
                .map(option -> option + (option.isRepeatable() ? "..." : ""))
                .map(label -> syntax.options().stream().anyMatch(option -> option.isOperand() && option.isRequired())
                        ? " " + label
                        : " [" + label + "]")
                .collect(Collectors.joining());
        syntax.command()
                .run(command -> spec.usageMessage()
                        .sortOptions(false)
                        .customSynopsis(spec.name() + " [OPTIONS]" + operand)
                        .descriptionHeading("%n")
                        .parameterListHeading("%n")
                        .header(CommandSyntax.escaped(command.description()))
                        .description(CommandSyntax.escaped(command.details()))
                        .footer(examples(command.examples())));
        return spec;
    }

    private static String examples(List<String> lines) {
        String heading = lines.size() == 1 ? "%nExample:" : "%nExamples:";
        return lines.isEmpty()
                ? ""
                : lines.stream().map(CommandSyntax::escaped).collect(Collectors.joining("%n  ", heading + "%n  ", ""));
    }

    /** The part of a command's help that lists the plugins that it uses. */
    public String plugins(CommandSyntax syntax) {
        StringBuilder text = new StringBuilder();
        for (PluginKind<?> kind : syntax.pluginOptions().kinds()) {
            List<? extends Installed<?>> installed = commands.plugins().all(kind).stream()
                    // Users never name a sequence format, so only one with options is of interest.
                    .filter(plugin -> !kind.equals(PluginKind.SEQUENCE_FORMAT)
                            || !syntax.pluginOptions().of(plugin).isEmpty())
                    .toList();
            text.append(installed.isEmpty() ? "" : String.format("%nEach installed %s:%n", kind));
            installed.forEach(plugin -> plugin.run(unused -> describe(plugin, syntax.pluginOptions(), text)));
        }
        return text.toString();
    }

    private static void describe(Installed<?> installed, PluginOptions options, StringBuilder text) {
        Plugin plugin = installed.plugin();
        text.append(row(plugin.name(), plugin.description()));
        if (plugin instanceof MotifClass motifClass) {
            text.append(row("", "-e '" + motifClass.example() + "'"));
        }
        for (Parameter<?> parameter : plugin.parameters()) {
            text.append(row("    " + parameter, parameter.description()));
        }
        for (Parameter<?> option : options.of(installed)) {
            String usage =
                    "    --" + options.spelling(installed, option) + (option.isFlag() ? "" : " " + option.syntax());
            text.append(row(usage, option.description()));
        }
    }

    /** A label too long for its column has a line to itself. */
    private static String row(String label, String description) {
        String layout =
                label.length() > LABEL_WIDTH ? "  %s%n" + " ".repeat(2 + LABEL_WIDTH) : "  %-" + LABEL_WIDTH + "s";
        return String.format(layout + " %s%n", label, description);
    }
}
