package org.motifex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Settings;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: help, plugin folders and the place of the results. */
@Command(sortOptions = false, abbreviateSynopsis = true, descriptionHeading = "%n", parameterListHeading = "%n")
abstract class Subcommand {
    private static final int LAST = 1000;

    @CommandLine.Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandLine.Model.CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            order = LAST,
            paramLabel = "FILE",
            description = "Write the results here instead of to standard output. The file appears only when complete.")
    @Nullable
    Path outputFile;

    @Option(
            names = "--plugin-dir",
            order = LAST + 1,
            paramLabel = "DIR",
            description = "Also load the plugin jars in this folder. May be repeated.")
    List<Path> pluginFolders = new ArrayList<>();

    @Option(
            names = {"-q", "--quiet"},
            order = LAST + 2,
            description = "Show no progress and no summary. Warnings remain.")
    boolean quiet;

    @Option(
            names = "--record",
            order = LAST + 3,
            paramLabel = "FILE",
            description = "Write a JSON record of the run: versions, checksums, background and options.")
    @Nullable
    Path recordFile;

    @Option(
            names = {"-h", "--help"},
            order = LAST + 4,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Does the command's work. */
    abstract void run(Invocation invocation);

    /** The kinds of plugin that the command's help lists, and whose options it takes. */
    List<PluginKind<?>> pluginKinds() {
        return List.of();
    }

    final void execute(Terminal terminal, Facility facility, PluginCatalog plugins, Settings given, Defaults defaults) {
        Settings settings = help ? given : defaults.complete(given, this, plugins, terminal);
        Optional<Path> file = Optional.ofNullable(help ? null : outputFile)
                .filter(path -> !path.toString().equals("-"));
        Invocation invocation = new Invocation(
                spec.commandLine(),
                terminal,
                plugins,
                settings,
                file,
                quiet,
                facility,
                defaults,
                new ArrayList<>(),
                ConcurrentHashMap.newKeySet());
        checkStandardInput(invocation);
        if (help) {
            try (Output output = invocation.openOutput(List.of())) {
                output.write(spec.commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
                output.write(PluginHelp.describe(spec, plugins, pluginKinds()));
                output.commit();
            }
        } else if (recordFile != null) {
            RunRecord.keep(recordFile, this, invocation);
        } else {
            run(invocation);
        }
    }

    private void checkStandardInput(Invocation invocation) {
        int readers = 0;
        for (CommandLine.Model.ArgSpec argument : spec.args()) {
            boolean writes = argument instanceof CommandLine.Model.OptionSpec option
                    && option.longestName().matches("--(output|record|report|save-.*|strand)");
            for (String value : argument.originalStringValues()) {
                readers += !writes && (value.equals("-") || value.equals("/dev/stdin")) ? 1 : 0;
            }
        }
        if (readers > 1) {
            throw invocation.badUsage(
                    "standard input is named twice, and can be read only once; give one input as a file");
        }
    }
}
