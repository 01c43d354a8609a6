package org.motifex.cli.admin;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.command.Column;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.cli.options.Commands;
import org.motifex.cli.options.CommonOptions;
import org.motifex.cli.options.Defaults;
import org.motifex.cli.site.Configuration;
import org.motifex.cli.site.IdleEntries;
import org.motifex.cli.site.Setting;
import org.motifex.cli.site.SiteConfiguration;

/** {@code motifex config}. */
record ConfigCommand(SiteConfiguration site, Supplier<Commands> commands) implements Command {
    @Override
    public String name() {
        return "config";
    }

    @Override
    public String description() {
        return "Show each configured setting and where it came from.";
    }

    @Override
    public String details() {
        return "Files are read from the installation's etc/motifex.conf, /etc/motifex/motifex.conf, "
                + "motifex/motifex.conf in XDG_CONFIG_DIRS, and ~/.config/motifex/motifex.conf; a later"
                + " one wins. MOTIFEX_CONFIG lists files to read instead, and if it is empty none is " + "read.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex config");
    }

    @Override
    public List<Option<?>> arguments() {
        return List.of(SharedOptions.TABLE_FORMAT);
    }

    @Override
    public void run(CommandContext context) {
        Configuration configuration = site.configuration();
        List<Path> folders = context.all(CommonOptions.PLUGIN_DIR);
        Table table = context.results()
                .table(Stream.of("section", "key", "value", "source")
                        .map(Column::text)
                        .toList());
        for (Path file : site.installation().configurationPlaces()) {
            table.row("files", configuration.files().contains(file) ? "read" : "absent", file, ".");
        }
        site.pluginFolders(folders).forEach((folder, source) -> table.row("plugins", "folder", folder, source));
        for (Setting setting : configuration.settings()) {
            if (setting.section() != Setting.Section.PLUGINS || !setting.key().equals("folder")) {
                table.row(setting.heading(), setting.key(), value(setting, context), setting.where());
            }
        }
        IdleEntries.in(site, folders).forEach(context::warn);
    }

    /** What a line comes to. A run checks only the lines that it uses, so here each is checked. */
    private String value(Setting setting, CommandContext context) {
        try {
            return switch (setting.section()) {
                case PLUGINS -> String.join(", ", setting.plugins());
                case MOTIFS -> setting.existingPath().toString();
                case BACKGROUNDS -> Configuration.background(setting);
                case DEFAULTS -> {
                    if (!Set.of("", name()).contains(setting.command())) { // those were checked for this run
                        Defaults.unknown(setting, commands.get()).ifPresent(context::warn);
                    }
                    yield setting.value();
                }
            };
        } catch (InputException e) {
            context.warn(String.valueOf(e.getMessage()));
            return setting.value();
        }
    }
}
