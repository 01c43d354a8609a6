package org.motifex.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.Parameter;
import org.motifex.api.command.Command;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.motif.MotifSource;
import org.motifex.host.internal.command.Arguments;
import org.motifex.host.internal.command.JavaValues;
import org.motifex.host.internal.command.PluginOptions;
import org.motifex.host.internal.command.Run;
import org.motifex.host.internal.command.Site;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;

/**
 * Collects the arguments of an installed command, and runs it. Options have the names and values of the command line,
 * without their dashes. Whatever the command could not use is refused with a {@link UsageException}.
 */
public final class CommandBuilder {
    private static final Map<Option<?>, String> ONLY_ON_THE_COMMAND_LINE = Map.of(
            SharedOptions.TABLE_FORMAT, "read the result's rows",
            SharedOptions.DEVICE, "name the device when you render the result's picture",
            SharedOptions.REPORT, "read the result's summary, picture and rows");

    private final Installed<Command> command;
    private final PluginCatalog plugins;
    private final Arguments arguments;
    private final PluginOptions pluginOptions;

    CommandBuilder(Installed<Command> command, PluginCatalog plugins) {
        this.command = command;
        this.plugins = plugins;
        this.arguments = new Arguments(command.call(Command::arguments));
        this.pluginOptions = new PluginOptions(command.plugin(), arguments.declared(), plugins);
    }

    /**
     * Sets an option of the command or of a plugin that it calls, as {@code --name value} does.
     *
     * @param value read from its {@code toString}, so it may be a number or a path
     */
    public CommandBuilder option(String name, Object value) {
        Optional<Option<?>> own = arguments.option(name);
        if (own.isEmpty()) {
            pluginOptions.set(arguments, name, value.toString(), true);
        } else if (ONLY_ON_THE_COMMAND_LINE.containsKey(own.get())) {
            throw new UsageException(own.get() + " does not apply in Java; " + ONLY_ON_THE_COMMAND_LINE.get(own.get()));
        } else {
            arguments.parse(own.get(), value.toString());
        }
        return this;
    }

    /** Switches on an option that takes no value. */
    public CommandBuilder flag(String name) {
        List<Parameter<?>> meant = arguments
                .option(name)
                .map(own -> List.<Parameter<?>>of(own.parameter()))
                .orElseGet(() -> pluginOptions.bySpelling().getOrDefault(name, List.of()));
        if (!meant.isEmpty() && meant.stream().noneMatch(Parameter::isFlag)) {
            throw new UsageException("--" + name + " needs a value; give it with option(name, value)");
        }
        return option(name, "yes");
    }

    /** Adds the files that follow the options on the command line. */
    public CommandBuilder files(Path... files) {
        Option<?> operand = arguments.declared().stream()
                .filter(Option::isOperand)
                .findFirst()
                .orElseThrow(() -> new UsageException(command.name() + " takes files only through its options"));
        for (Path file : files) {
            if (!operand.isRepeatable() && arguments.get(operand).isPresent()) {
                throw new UsageException(command.name() + " takes one file; leave out " + file);
            }
            arguments.parse(operand, file.toString());
        }
        return this;
    }

    /** Gives BioJava sequences in place of sequence files. They may be gone through more than once. */
    public CommandBuilder sequences(Iterable<? extends Sequence<?>> sequences) {
        require(SharedOptions.SEQUENCES, "sequences");
        arguments.set(JavaValues.SEQUENCES, sequences);
        return this;
    }

    /** Adds a motif written as after {@code -e}. The option {@code motifs} adds a file of them. */
    public CommandBuilder motif(String definition) {
        require(SharedOptions.EXPRESSIONS, "motifs");
        arguments.set(SharedOptions.EXPRESSIONS, definition);
        return this;
    }

    /** Adds a motif made in code, such as a {@link org.motifex.api.motif.Matrix}. */
    public CommandBuilder motif(MotifSource source) {
        require(SharedOptions.EXPRESSIONS, "motifs");
        arguments.set(JavaValues.MOTIF, source);
        return this;
    }

    private void require(Option<?> option, String what) {
        if (!arguments.declared().contains(option)) {
            throw new UsageException(
                    command.name() + " takes no " + what + " from Java; leave them out or give a file");
        }
    }

    /**
     * Runs the command and keeps its results in memory. Files that options name appear only if it succeeds.
     *
     * @throws UsageException if an argument is missing, or the options do not go together
     * @throws org.motifex.api.InputException if an input is wrong
     */
    public CommandResult run() {
        if (arguments.get(JavaValues.SEQUENCES).isPresent()
                && arguments.get(SharedOptions.SEQUENCES).isPresent()) {
            throw new UsageException("both sequences and sequence files are given; choose one");
        }
        try (CollectedResults results = new CollectedResults();
                Run run = new Run(new Arguments(arguments), plugins, Site.NONE, results, results.warnings::add)) {
            results.open(arguments, run.inputs());
            run.execute(command);
            CommandResult result = new CommandResult(results, plugins, arguments.settings(), run.inputs());
            arguments.get(SharedOptions.PLOT).ifPresent(result::writePicture);
            results.commit(run.inputs());
            return result;
        }
    }
}
