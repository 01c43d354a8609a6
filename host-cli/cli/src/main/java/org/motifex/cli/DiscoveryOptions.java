package org.motifex.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.discovery.DiscoveryRun;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.run.Providers;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.sequence.LoadedSequences;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.sequence.Strands;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What decides a search for unknown motifs, beside the options of the method itself. */
final class DiscoveryOptions {

    @Option(
            names = "--method",
            order = 1,
            paramLabel = "NAME",
            description = "The discovery method, from those listed below.")
    @Nullable
    String method;

    @Mixin
    StrandOptions strandOptions = new StrandOptions();

    @Mixin
    BackgroundOptions backgroundOptions = new BackgroundOptions();

    @Mixin
    ThreadOptions threadOptions = new ThreadOptions();

    /** Options with a default method, or with none if the user must choose. */
    DiscoveryOptions(@Nullable String method) {
        this.method = method;
    }

    /** The method that was named, which must take every plugin option that was given. */
    Installed<DiscoveryMethod> method(Invocation invocation) {
        if (method == null) {
            throw invocation.badUsage(
                    "--method is missing; " + invocation.plugins().choices(PluginKind.DISCOVERY));
        }
        Installed<DiscoveryMethod> installed = invocation.plugin(PluginKind.DISCOVERY, method);
        List<Parameter<?>> options = installed.call(Plugin::options);
        for (String given : new TreeSet<>(invocation.settings().values().keySet())) {
            if (invocation.isGiven(given)
                    && options.stream().noneMatch(option -> option.name().equals(given))) {
                throw invocation.badUsage("the method " + method + " has no option --" + given);
            }
        }
        for (Parameter<?> option : options) {
            PluginOptions.fault(option, invocation.settings()).ifPresent(fault -> {
                throw invocation.badUsage(fault);
            });
        }
        return installed;
    }

    DiscoveryRun prepare(SequenceFiles files, Invocation invocation) {
        Alphabet alphabet = backgroundOptions.candidates(Optional.of(files)).get(0);
        if (files.expectedResidues() > Runtime.getRuntime().maxMemory() / 2) {
            throw new InputException(
                    "the sequences are too large to hold in memory, as discovery must",
                    "give fewer, or allow more with MOTIFEX_JAVA_OPTS=-Xmx");
        }
        Strands strands = strandOptions.strands;
        strandOptions.warnOfAntisense(alphabet == Alphabet.RNA, invocation);
        Background background = backgroundOptions.forSearch(alphabet, strands, Optional.of(files), invocation);
        RunContext context = new RunContext(
                invocation.plugins(),
                new Providers(Optional.empty(), Optional.empty(), invocation.settings()),
                background,
                threadOptions.threads,
                files.expectedResidues());
        return new DiscoveryRun(LoadedSequences.of(files, alphabet), strands, context, invocation.terminal()::warn);
    }

    Discovery search(DiscoveryRun run, Installed<DiscoveryMethod> method, Invocation invocation) {
        ProgressBar bar = invocation.showProgress(
                () -> new ProgressBar.State(OptionalDouble.of(run.fractionDone()), method.name()));
        Discovery found;
        try (bar) {
            found = run.with(method);
        }
        backgroundOptions.warnOfMisfitInDiscovery(invocation);
        return found;
    }

    /** The files that a search may read, which no output must overwrite. */
    List<Path> inputs(List<Path> sequenceFiles, Invocation invocation) {
        List<Path> inputs = new ArrayList<>(sequenceFiles);
        inputs.addAll(backgroundOptions.inputs());
        invocation.settings().values().values().stream()
                .map(File::new)
                .filter(File::isFile)
                .forEach(file -> inputs.add(file.toPath()));
        return inputs;
    }
}
