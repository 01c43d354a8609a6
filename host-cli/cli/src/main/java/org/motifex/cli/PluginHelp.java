package org.motifex.cli;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.motif.MotifClass;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import picocli.CommandLine;

/** The part of a command's help that is made from what the installed plugins declare. */
final class PluginHelp {
    private static final int LABEL_WIDTH = 26;

    private PluginHelp() {}

    static String describe(CommandLine.Model.CommandSpec command, PluginCatalog plugins, List<PluginKind<?>> kinds) {
        StringBuilder text = new StringBuilder();
        for (PluginKind<?> kind : kinds) {
            text.append(String.format("%nEach installed %s:%n", kind));
            for (Installed<?> installed : plugins.all(kind)) {
                installed.run(plugin -> describe(plugin, command, text));
            }
        }
        return text.toString();
    }

    private static void describe(Plugin plugin, CommandLine.Model.CommandSpec command, StringBuilder text) {
        text.append(row(plugin.name(), plugin.description()));
        if (plugin instanceof MotifClass motifClass) {
            text.append(row("", "-e '" + motifClass.example() + "'"));
        }
        for (Parameter<?> parameter : plugin.parameters()) {
            text.append(row("    " + parameter, parameter.description()));
        }
        for (Parameter<?> option : PluginOptions.offered(plugin, command)) {
            String usage = "    --" + option.name() + (option.isFlag() ? "" : " " + option.syntax());
            text.append(row(usage, option.description()));
        }
    }

    /** A label too long for its column has a line to itself. */
    private static String row(String label, String description) {
        String layout =
                label.length() > LABEL_WIDTH ? "  %s%n" + " ".repeat(2 + LABEL_WIDTH) : "  %-" + LABEL_WIDTH + "s";
        return String.format(layout + " %s%n", label, description);
    }
}
