package org.motifex.cli.admin;

import java.util.List;
import java.util.function.Supplier;
import org.motifex.cli.options.Commands;
import org.motifex.cli.site.SiteConfiguration;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.scan.MergeCommand;
import org.motifex.scan.ScanCommand;

/** The commands that are no plugins: the scan with its shards, and those about the installation. */
public final class OwnCommands {
    private OwnCommands() {}

    /** These beside the commands of the installed plugins. */
    public static Commands with(SiteConfiguration site, PluginCatalog plugins) {
        Supplier<Commands> all = () -> with(site, plugins);
        return new Commands(
                List.of(
                        new ScanCommand(),
                        new MergeCommand(),
                        new PluginsCommand(site, plugins, all),
                        new ConfigCommand(site, all)),
                plugins);
    }
}
