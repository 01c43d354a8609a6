package org.motifex.cli;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.io.Compression;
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
        if (outputFile.isPresent()) {
            return Output.to(outputFile.get(), withConfigured(inputs));
        }
        terminal.outPath().ifPresent(path -> Output.refuseInputs("standard output", path, withConfigured(inputs)));
        return Output.to("standard output", terminal.out());
    }

    /** Opens a further file of results, which an option names. If it names none, what is written goes nowhere. */
    Output openSideOutput(@Nullable Path file, Collection<Path> inputs) {
        if (file == null) {
            return Output.to("nowhere", OutputStream.nullOutputStream());
        }
        Path side = file.toAbsolutePath().normalize();
        Predicate<Path> clashes = main -> main.toAbsolutePath().normalize().equals(side)
                || (!Files.isSymbolicLink(side) && Output.isSameFile(main, side));
        if (!Output.isSpecial(file)
                && outputFile.or(terminal::outPath).filter(clashes).isPresent()) {
            throw badUsage(file + " is named for two outputs");
        }
        return Output.to(file, withConfigured(inputs));
    }

    /** Warns if a file's name suggests another format than it gets, and names the option that would choose that one. */
    void checkEnding(@Nullable Path file, Installed<?> format, String option) {
        String ending = file == null ? "" : Compression.formatEnding(file.toString());
        String meant =
                switch (ending) {
                    case "gff" -> "gff3";
                    case "gb", "gbk", "gbff" -> "genbank";
                    case "json", "ndjson" -> "jsonl";
                    case "motif" -> "homer";
                    case "tsv" -> format.name().equals("fimo") ? "fimo" : ending;
                    default -> ending;
                };
        if (!meant.isEmpty()
                && !meant.equals(format.name())
                && plugins.find(format.kind(), meant)
                        .filter(other -> !(other.plugin() instanceof MotifFormat motifs)
                                || motifs.writer().isPresent())
                        .isPresent()) {
            terminal.warn(file + " is written as " + format.name() + ", whatever its name; for " + meant + ", give "
                    + option + " " + meant);
        }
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
