package org.motifex.cli.options;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Parameter;
import org.motifex.api.command.Command;
import org.motifex.api.command.Option;
import org.motifex.api.command.UsageException;
import org.motifex.host.internal.command.Arguments;
import org.motifex.host.internal.command.PluginOptions;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.toolkit.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One command's options as picocli knows them, and the reading of its command line. */
public final class CommandSyntax {
    private final Installed<Command> command;
    private final List<Option<?>> options;
    private final PluginOptions pluginOptions;

    /**
     * One option as it was typed.
     *
     * @param name the long name without its dashes, or that of the operand
     * @param option empty for a plugin's
     */
    public record Typed(String name, Optional<Option<?>> option, String value, boolean isFlag) {}

    /** The syntax of a command among the installed plugins. */
    public CommandSyntax(Installed<Command> command, PluginCatalog plugins) {
        this.command = command;
        this.options = CommonOptions.after(command.call(Command::arguments));
        this.pluginOptions = new PluginOptions(command.plugin(), options, plugins);
    }

    /** The command. */
    public Installed<Command> command() {
        return command;
    }

    /** Its own options and the common ones. */
    public List<Option<?>> options() {
        return options;
    }

    /** The options that plugins add to it. */
    public PluginOptions pluginOptions() {
        return pluginOptions;
    }

    /** Whether it has an option of this name, or a plugin gives it one. */
    boolean takes(String name) {
        return new Arguments(options).option(name).isPresent()
                || pluginOptions.bySpelling().containsKey(name);
    }

    /**
     * The options among the words that follow the command's name, in their order.
     *
     * @throws UsageException if one is unknown or lacks its value
     */
    public List<Typed> parse(List<String> words) {
        return new PlainWords(options).parse(words).orElseGet(() -> parseInFull(words));
    }

    List<Typed> parseInFull(List<String> words) {
        try {
            try {
                return typed(spec(), words);
            } catch (CommandLine.UnmatchedArgumentException e) {
                // Asking every plugin for its options takes time, which most command lines can do without.
                return typed(withPluginOptions(spec(), true), words);
            }
        } catch (CommandLine.ParameterException e) {
            throw new UsageException(causeOf(e));
        }
    }

    private List<Typed> typed(CommandSpec spec, List<String> words) {
        CommandLine.ParseResult parsed = commandLine(spec).parseArgs(words.toArray(new String[0]));
        IdentityHashMap<ArgSpec, Iterator<String>> values = new IdentityHashMap<>();
        List<Typed> typed = new ArrayList<>();
        for (ArgSpec argument : parsed.matchedArgs()) {
            Iterator<String> next = values.computeIfAbsent(
                    argument, own -> own.originalStringValues().iterator());
            Optional<Option<?>> option = Optional.ofNullable((Option<?>) argument.userObject());
            String name =
                    argument instanceof OptionSpec named ? named.longestName().substring(2) : "";
            boolean flag = argument.typeInfo().isBoolean();
            if (flag || next.hasNext()) {
                String value = flag ? (Boolean.TRUE.equals(argument.getValue()) ? "yes" : "no") : next.next();
                typed.add(new Typed(option.map(Option::name).orElse(name), option, value, flag));
            }
            if (argument.isPositional()) { // operands that stand together are matched once
                next.forEachRemaining(
                        more -> typed.add(new Typed(option.orElseThrow().name(), option, more, false)));
            }
        }
        return typed;
    }

    private static String causeOf(CommandLine.ParameterException e) {
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
            return "Unknown option: '" + typed + "'"
                    + Suggestions.forName(
                            typed,
                            e.getCommandLine().getCommandSpec().optionsMap().keySet());
        }
        return String.valueOf(e.getMessage()).replaceAll("\\s*\\R\\s*", " ");
    }

    public static CommandLine commandLine(CommandSpec spec) {
        return new CommandLine(spec)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    /** The command with its own options, each of which takes plain text. */
    CommandSpec spec() {
        CommandSpec spec = CommandSpec.create().name("motifex " + command.name());
        for (Option<?> option : options) {
            if (option.isOperand()) {
                spec.addPositional(described(PositionalParamSpec.builder(), option)
                        .arity(option.isRepeatable() ? "0..*" : "0..1")
                        .build());
            } else {
                List<String> names = new ArrayList<>(option.aliases());
                names.add(names.isEmpty() || names.get(0).startsWith("--") ? 0 : names.size(), option.toString());
                OptionSpec.Builder builder = OptionSpec.builder(names.toArray(new String[0]));
                spec.addOption(described(builder, option).build());
            }
        }
        return spec;
    }

    private static OptionSpec.Builder described(OptionSpec.Builder builder, Option<?> option) {
        return builder.userObject(option)
                .paramLabel(option.parameter().syntax())
                .splitRegex(option.isCommaSeparated() ? "," : "")
                .description(escaped(option.parameter().description()))
                .type(typeOf(option));
    }

    private static PositionalParamSpec.Builder described(PositionalParamSpec.Builder builder, Option<?> option) {
        return builder.userObject(option)
                .paramLabel(option.parameter().syntax() + (option.isRequired() && option.isRepeatable() ? "..." : ""))
                .hideParamSyntax(option.isRequired())
                .description(escaped(option.parameter().description()))
                .type(typeOf(option))
                .index(option.isRepeatable() ? "0..*" : "0");
    }

    private static Class<?> typeOf(Option<?> option) {
        if (option.parameter().isFlag()) {
            return boolean.class;
        }
        return option.isRepeatable() ? String[].class : String.class;
    }

    /** Picocli reads a text as a format, and fills in variables. */
    static String escaped(String text) {
        return text.replace("%", "%%").replace("${", "$${");
    }

    /** Adds the plugins' options. */
    public CommandSpec withPluginOptions(CommandSpec spec, boolean qualifiedToo) {
        pluginOptions.bySpelling().forEach((spelling, declared) -> {
            Parameter<?> option = declared.get(0);
            if (qualifiedToo || !spelling.contains(".")) {
                spec.addOption(OptionSpec.builder("--" + spelling)
                        .paramLabel(option.syntax())
                        .type(option.isFlag() ? boolean.class : String.class)
                        .build());
            }
        });
        return spec;
    }
}
