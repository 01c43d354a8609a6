package org.motifex.testing.junit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.motifex.api.Plugin;
import org.motifex.testing.checks.Check;
import org.motifex.testing.checks.Checks;
import org.motifex.testing.checks.Outcome;

/**
 * Runs each of a plugin's {@link Checks} as a test.
 *
 * @param <P> the kind of plugin
 */
public abstract class PluginContract<P extends Plugin> {

    PluginContract() {}

    /** The plugin under test. */
    protected abstract P plugin();

    /**
     * Valid input: further definitions for a motif class, options for a discovery method or a command, or the texts of
     * whole files for a format.
     */
    protected List<String> samples() {
        return List.of();
    }

    /** For a motif class that reads files: texts, each of which stands in turn for any file that a definition names. */
    protected List<String> files() {
        return List.of();
    }

    /** Other plugins that this one needs, such as the engine for a model of its own. */
    protected List<Plugin> companions() {
        return List.of();
    }

    /** One test for each check. */
    @TestFactory
    public final Stream<DynamicTest> keepsItsContract() {
        return tests(checks(), "");
    }

    List<Check> checks() {
        return Checks.of(plugin(), samples(), files(), companions(), Checks.NO_RUNNER);
    }

    static Stream<DynamicTest> tests(List<Check> checks, String prefix) {
        return checks.stream()
                .map(check -> DynamicTest.dynamicTest(prefix + check.name(), () -> {
                    Outcome outcome = check.run();
                    Assumptions.assumeFalse(outcome.verdict() == Outcome.Verdict.SKIPPED, outcome.detail());
                    if (outcome.verdict() == Outcome.Verdict.FAILED) {
                        throw new AssertionError(
                                prefix + check.name() + ": " + outcome.detail(),
                                outcome.cause().orElseThrow());
                    }
                }));
    }
}
