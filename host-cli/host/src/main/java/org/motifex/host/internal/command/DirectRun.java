package org.motifex.host.internal.command;

import java.util.Map;
import java.util.function.Consumer;
import org.motifex.api.command.Command;
import org.motifex.api.command.Results;
import org.motifex.host.internal.plugin.PluginCatalog;

/** Runs a command that need not be installed, and leaves its results to the caller. */
public record DirectRun(PluginCatalog plugins, Consumer<String> warnings) {
    /** Runs it with values as a user types them, under the names of their options or of the operand. */
    public void run(Command command, Map<String, String> values, Results results) {
        Arguments arguments = new Arguments(command.arguments());
        PluginOptions others = new PluginOptions(command, arguments.declared(), plugins);
        values.forEach((name, text) -> arguments.declared().stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .ifPresentOrElse(
                        option -> arguments.parse(option, text), () -> others.set(arguments, name, text, true)));
        try (Run run = new Run(arguments, plugins, Site.NONE, results, warnings)) {
            command.run(run);
        }
    }
}
