package org.motifex.testing;

import java.util.Map;
import org.motifex.api.command.Command;
import org.motifex.api.command.Results;

/** Lends the checks a host to run a command in. With the library, that is {@code Motifex.load()::run}. */
@FunctionalInterface
public interface CommandRunner {
    /**
     * Runs a command to its end.
     *
     * @param arguments values as a user types them, under the names of their options or of the operand
     */
    void run(Command command, Map<String, String> arguments, Results results);
}
