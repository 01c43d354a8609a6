package org.motifex.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * One run of one command: its plugins, and its ways of speaking to the user.
 *
 * @param backgrounds the run's background as it was chosen and then adapted, of which the record shows the last
 * @param warned the lines that {@link #warnOnce} has shown
 */
record Invocation(
        CommandLine commandLine,
        Terminal terminal,
        PluginCatalog plugins,
        Settings settings,
        Optional<Path> outputFile,
        boolean quiet,
        Facility facility,
        Defaults defaults,
        List<Background> backgrounds,
        Set<String> warned) {

    /** Whether an option, named without its dashes, is on the command line. One with a configured default is not. */
    boolean isGiven(String option) {
        return commandLine.getParseResult().hasMatchedOption("--" + option);
    }

    /** Notes the background of the run, and returns it. */
    Background using(Background background) {
        backgrounds.add(background);
        return background;
    }

    private List<Path> withConfigured(Collection<Path> inputs) {
        List<Path> all = facility.configuration().inputs();
        all.addAll(inputs);
        return all;
    }

    /** Opens the place of the results, which must be none of the inputs. */
    Output openOutput(Collection<Path> inputs) {
        return outputFile.isPresent()
                ? Output.to(outputFile.get(), withConfigured(inputs))
                : Output.to("standard output", terminal.out());
    }

    /** Opens a further file of results, which an option names. If it names none, what is written goes nowhere. */
    Output openSideOutput(@Nullable Path file, Collection<Path> inputs) {
        if (file != null
                && outputFile
                        .filter(main -> main.toAbsolutePath()
                                .normalize()
                                .equals(file.toAbsolutePath().normalize()))
                        .isPresent()) {
            throw badUsage(file + " is named for two outputs");
        }
        return file == null
                ? Output.to("nowhere", OutputStream.nullOutputStream())
                : Output.to(file, withConfigured(inputs));
    }

    /** The plugin that an option names. A name that does not exist is bad usage. */
    <P extends Plugin> Installed<P> plugin(PluginKind<P> kind, String name) {
        return plugins.find(kind, name)
                .orElseThrow(() -> badUsage(plugins.absence(kind, name) + "; " + plugins.choices(kind)));
    }

    ParameterException badUsage(String message) {
        return new ParameterException(commandLine, message);
    }

    /** Shows a warning, unless this run has shown it already. */
    void warnOnce(String line) {
        if (warned.add(line)) {
            terminal.warn(line);
        }
    }

    /** Shows a line of the summary. */
    void summarise(String line) {
        if (!quiet) {
            terminal.say(line);
        }
    }

    /** Shows a bar until it is closed, if a person is watching and results are not printed on the same screen. */
    ProgressBar showProgress(Supplier<ProgressBar.State> state) {
        boolean visible = !quiet && terminal.errIsScreen() && (outputFile.isPresent() || !terminal.outIsScreen());
        return new ProgressBar(terminal.err(), state, visible);
    }
}
