package org.motifex.testing.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.motifex.api.Plugin;
import org.motifex.api.command.PluginKinds;
import org.motifex.testing.CommandRunner;
import org.motifex.testing.checks.Checks;

/** The contracts of every provider that is registered on the class path, so that a new one cannot be forgotten. */
public abstract class ProvidersContract {
    /** For a test class to extend. */
    protected ProvidersContract() {}

    /** Valid input for one provider, as in {@link PluginContract#samples}. */
    protected List<String> samples(Plugin plugin) {
        return List.of();
    }

    /** What runs commands, as in {@link CommandContract#runner}. Without one, only their declarations are checked. */
    protected CommandRunner runner() {
        return Checks.NO_RUNNER;
    }

    /** One test for each provider and check. */
    @TestFactory
    public final Stream<DynamicTest> everyProviderKeepsItsContract() {
        List<Plugin> plugins = new ArrayList<>();
        PluginKinds.all().forEach(service -> ServiceLoader.load(service).forEach(plugins::add));
        if (plugins.isEmpty()) {
            throw new AssertionError("no provider is registered in META-INF/services");
        }
        return plugins.stream()
                .flatMap(plugin -> PluginContract.tests(
                        Checks.of(plugin, samples(plugin), files(), plugins, runner()),
                        plugin.getClass().getSimpleName() + " "));
    }

    /** For motif classes that read files: texts, each of which stands in turn for any file that a definition names. */
    protected List<String> files() {
        return List.of();
    }
}
