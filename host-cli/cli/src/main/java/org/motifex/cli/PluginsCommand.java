package org.motifex.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Plugin;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.testing.checks.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code motifex plugins}. */
@Command(
        header = "List the installed plugins, or check a new one.",
        description = "Plugins load from the installation, configured folders, MOTIFEX_PLUGIN_PATH and --plugin-dir.",
        footer = "%nExamples:%n  motifex plugins --plugin-dir site-plugins%n  motifex plugins --check quadruplex.jar")
final class PluginsCommand extends Subcommand {

    @Option(
            names = "--check",
            paramLabel = "JAR",
            description = "Test whether this jar, or folder of one plugin's jars, loads and keeps the contracts of its"
                    + " plugins. The status is 1 if not. May be repeated.")
    List<Path> candidates = new ArrayList<>();

    @Option(
            names = "--sample",
            paramLabel = "FILE",
            description = "With --check, a small, valid, uncompressed file to try a format on. May be repeated.")
    List<Path> samples = new ArrayList<>();

    @Override
    void run(Invocation invocation) {
        if (!candidates.isEmpty()) {
            check(invocation);
        } else if (samples.isEmpty()) {
            list(invocation);
        } else {
            throw invocation.badUsage("--sample needs --check");
        }
    }

    private void check(Invocation invocation) {
        List<Candidate> loaded = candidates.stream().map(Candidate::load).toList();
        List<String> texts = samples.stream().map(PluginsCommand::read).toList();
        try (Output output = invocation.openOutput(
                Stream.concat(candidates.stream(), samples.stream()).toList())) {
            CheckReport report = new CheckReport(output, texts, invocation.plugins());
            loaded.forEach(report::add);
            output.commit();
            String summary = Stream.of(Outcome.Verdict.values())
                    .map(verdict -> report.count(verdict) + " " + verdict)
                    .collect(Collectors.joining(", ", "checks: ", ""));
            if (report.count(Outcome.Verdict.FAILED) > 0) {
                throw new InputException(summary, "send the failed rows to the plugin's authors");
            }
            invocation.summarise(summary);
        }
    }

    private static String read(Path sample) {
        try {
            return Files.readString(sample, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new InputException(
                    Location.of(sample.toString()), "this sample cannot be read", "check its name and rights");
        }
    }

    private void list(Invocation invocation) {
        try (Output output = invocation.openOutput(List.of())) {
            Table table = new Table(output, "kind", "name", "version", "jar", "description");
            for (PluginKind<?> kind : PluginKind.ALL) {
                for (Installed<?> plugin : invocation.plugins().all(kind)) {
                    table.row(
                            kind.name(),
                            plugin.name(),
                            plugin.version(),
                            plugin.jar(),
                            plugin.call(Plugin::description));
                }
            }
            output.commit();
        }
        invocation.plugins().sharedNames().forEach(invocation.terminal()::warn);
        IdleEntries.in(invocation.facility(), pluginFolders).forEach(invocation.terminal()::warn);
    }
}
