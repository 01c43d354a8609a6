package org.motifex.cli;

import java.nio.file.Path;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.host.internal.io.Output;
import picocli.CommandLine.Command;

/** {@code motifex config}. */
@Command(
        header = "Show each configured setting and where it came from.",
        description = "Files are read from the installation's etc/motifex.conf, /etc/motifex/motifex.conf,"
                + " motifex/motifex.conf in XDG_CONFIG_DIRS, and ~/.config/motifex/motifex.conf; a later one wins."
                + " MOTIFEX_CONFIG lists files to read instead, and if it is empty none is read.",
        footer = "%nExample:%n  motifex config")
final class ConfigCommand extends Subcommand {

    @Override
    void run(Invocation invocation) {
        Facility facility = invocation.facility();
        Configuration configuration = facility.configuration();
        try (Output output = invocation.openOutput(List.of())) {
            Table table = new Table(output, "section", "key", "value", "source");
            for (Path file : facility.installation().configurationPlaces()) {
                table.row("files", configuration.files().contains(file) ? "read" : "absent", file.toString(), ".");
            }
            facility.pluginFolders(pluginFolders)
                    .forEach((folder, source) -> table.row("plugins", "folder", folder.toString(), source));
            for (Setting setting : configuration.settings()) {
                if (setting.section() != Setting.Section.PLUGINS
                        || !setting.key().equals("folder")) {
                    table.row(
                            setting.heading(),
                            setting.key(),
                            value(setting, invocation),
                            setting.where().toString());
                }
            }
            output.commit();
        }
        IdleEntries.in(facility, pluginFolders).forEach(invocation.terminal()::warn);
    }

    /** What a line comes to. A run checks only the lines that it uses, so here each is checked. */
    private static String value(Setting setting, Invocation invocation) {
        try {
            return switch (setting.section()) {
                case PLUGINS -> String.join(", ", setting.plugins());
                case MOTIFS -> setting.existingPath().toString();
                case BACKGROUNDS -> Configuration.background(setting);
                case DEFAULTS -> {
                    if (!invocation.defaults().byOption().containsValue(setting)) { // those were checked for this run
                        Defaults.warnIfUnknown(setting, invocation.plugins(), invocation.terminal());
                    }
                    yield setting.value();
                }
            };
        } catch (InputException e) {
            invocation.terminal().warn(String.valueOf(e.getMessage()));
            return setting.value();
        }
    }
}
