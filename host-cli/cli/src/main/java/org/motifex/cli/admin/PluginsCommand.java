package org.motifex.cli.admin;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Plugin;
import org.motifex.api.command.Column;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.command.UsageException;
import org.motifex.cli.options.Commands;
import org.motifex.cli.options.CommonOptions;
import org.motifex.cli.site.IdleEntries;
import org.motifex.cli.site.SiteConfiguration;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.testing.checks.Outcome;

/** {@code motifex plugins}. */
record PluginsCommand(SiteConfiguration site, PluginCatalog plugins, Supplier<Commands> commands) implements Command {
    private static final Option<Path> CHECK = Option.input(
                    "check",
                    "JAR",
                    "Test whether this jar, or folder of one plugin's jars, loads and keeps the contracts"
                            + " of its plugins. The status is 1 if not. May be repeated.")
            .repeatable();
    private static final Option<Path> SAMPLE = Option.input(
                    "sample",
                    "FILE",
                    "With --check, a small, valid, uncompressed file for a format or class to read. May be repeated.")
            .repeatable();

    @Override
    public String name() {
        return "plugins";
    }

    @Override
    public String description() {
        return "List the installed plugins, or check a new one.";
    }

    @Override
    public String details() {
        return "Plugins load from the installation, configured folders, MOTIFEX_PLUGIN_PATH and " + "--plugin-dir.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plugins --plugin-dir site-plugins", "motifex plugins --check quadruplex.jar");
    }

    @Override
    public List<Option<?>> arguments() {
        return List.of(CHECK, SAMPLE, SharedOptions.TABLE_FORMAT);
    }

    @Override
    public void run(CommandContext context) {
        if (!context.all(CHECK).isEmpty()) {
            check(context);
        } else if (context.all(SAMPLE).isEmpty()) {
            list(context);
        } else {
            throw new UsageException("--sample needs --check");
        }
    }

    private void check(CommandContext context) {
        List<Candidate> loaded =
                context.all(CHECK).stream().map(Candidate::load).toList();
        List<String> texts =
                context.all(SAMPLE).stream().map(PluginsCommand::read).toList();
        CheckReport report = new CheckReport(context.results(), texts, plugins);
        loaded.forEach(report::add);
        String summary = Stream.of(Outcome.Verdict.values())
                .map(verdict -> report.count(verdict) + " " + verdict)
                .collect(Collectors.joining(", ", "checks: ", ""));
        if (report.count(Outcome.Verdict.FAILED) > 0) {
            throw new FailedChecks(summary);
        }
        context.results().summarise(summary);
    }

    private static String read(Path sample) {
        try {
            return Files.readString(sample, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new InputException(
                    Location.of(sample.toString()), "this sample cannot be read", "check its name and rights");
        }
    }

    private void list(CommandContext context) {
        Table table = context.results()
                .table(Stream.of("kind", "name", "version", "jar", "description")
                        .map(Column::text)
                        .toList());
        plugins.all()
                .forEach(plugin -> table.row(
                        plugin.kind().name(),
                        plugin.name(),
                        plugin.version(),
                        plugin.jar(),
                        plugin.call(Plugin::description)));
        plugins.sharedNames().forEach(context::warn);
        commands.get().all().forEach(syntax -> syntax.pluginOptions().clashes().forEach(context::warn));
        IdleEntries.in(site, context.all(CommonOptions.PLUGIN_DIR)).forEach(context::warn);
    }
}
