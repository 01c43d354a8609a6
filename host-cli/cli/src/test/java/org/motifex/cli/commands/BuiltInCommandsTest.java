package org.motifex.cli.commands;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.motifex.api.command.Command;
import org.motifex.host.Motifex;
import org.motifex.testing.CommandRunner;
import org.motifex.testing.junit.CommandContract;

/** The contracts of the command jars, with the runs that their own modules must skip for want of a host. */
class BuiltInCommandsTest {
    private static final Motifex HOST = Motifex.load();
    private static final Map<String, List<String>> SAMPLES =
            Map.of("random", List.of("length=50"), "discover", List.of("method=consensus", "width=8"));

    @TestFactory
    Stream<DynamicTest> everyCommandKeepsItsContract() {
        return ServiceLoader.load(Command.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(command -> command.getClass().getName().startsWith("org.motifex.plugins."))
                .flatMap(command -> new CommandContract() {
                    @Override
                    protected Command plugin() {
                        return command;
                    }

                    @Override
                    protected CommandRunner runner() {
                        return HOST::run;
                    }

                    @Override
                    protected List<String> samples() {
                        return SAMPLES.getOrDefault(command.name(), List.of());
                    }
                }.keepsItsContract());
    }
}
