package org.motifex.testing.junit;

import java.util.List;
import org.motifex.api.command.Command;
import org.motifex.testing.CommandRunner;
import org.motifex.testing.checks.Check;
import org.motifex.testing.checks.Checks;

/**
 * The contract of a {@link Command}: what it declares, and runs on generated DNA with one matrix. Each of the {@link
 * #samples} is a further option of those runs, such as {@code bins=5}.
 */
public abstract class CommandContract extends PluginContract<Command> {
    /** For a test class to extend. */
    protected CommandContract() {}

    /** What runs the command, usually {@code Motifex.load()::run}. */
    protected abstract CommandRunner runner();

    @Override
    final List<Check> checks() {
        return Checks.of(plugin(), samples(), files(), companions(), runner());
    }
}
