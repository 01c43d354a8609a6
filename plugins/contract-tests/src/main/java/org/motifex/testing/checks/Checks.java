package org.motifex.testing.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.sequence.SequenceFormat;
import org.motifex.testing.CommandRunner;

/** Finds the checks that apply to a plugin. */
public final class Checks {

    /** Skips the checks that run a command. */
    public static final CommandRunner NO_RUNNER = (command, arguments, results) -> {
        throw new NothingToTry("there is no host to run it in; give the test a runner");
    };

    private Checks() {}

    /**
     * The checks of every kind that a plugin is of. Nothing of the plugin is called until one is run.
     *
     * @param samples valid input: further definitions for a motif class, options such as {@code width=8} for a
     *     discovery method or a command, or the texts of files for a format. A format passes over those that it does
     *     not recognise.
     * @param companions other plugins that it may lean on, such as the engine for a model of its own
     */
    public static List<Check> of(Plugin plugin, List<String> samples, List<? extends Plugin> companions) {
        return of(plugin, samples, List.of(), companions, NO_RUNNER);
    }

    /**
     * Likewise, with files for motif classes to read and a host to run a command in.
     *
     * @param files texts, each of which stands in turn for any file that a definition names
     */
    public static List<Check> of(
            Plugin plugin,
            List<String> samples,
            List<String> files,
            List<? extends Plugin> companions,
            CommandRunner runner) {
        List<Plugin> plugins =
                Stream.<Plugin>concat(Stream.of(plugin), companions.stream()).toList();
        List<Check> checks = new ArrayList<>(new DeclarationChecks(plugin).checks());
        if (plugin instanceof MotifClass motifClass) {
            checks.addAll(new MotifClassChecks(motifClass, samples, files, plugins).checks());
        }
        if (plugin instanceof SearchEngine engine) {
            checks.addAll(new EngineChecks(engine, plugins).checks());
        }
        if (plugin instanceof SignificanceMethod method) {
            checks.addAll(new MethodChecks(method, files, plugins).checks());
        }
        if (plugin instanceof DiscoveryMethod method) {
            checks.addAll(new DiscoveryChecks(method, samples, plugins).checks());
        }
        if (plugin instanceof MotifFormat format) {
            checks.addAll(new MotifFormatChecks(format, samples, plugins).checks());
        }
        if (plugin instanceof SequenceFormat format) {
            checks.addAll(new SequenceFormatChecks(format, samples).checks());
        }
        if (plugin instanceof HitWriter writer) {
            checks.addAll(new HitWriterChecks(writer).checks());
        }
        if (plugin instanceof GraphicsDevice device) {
            checks.addAll(new DeviceChecks(device).checks());
        }
        if (plugin instanceof Command command) {
            checks.addAll(new CommandChecks(command, samples, runner).checks());
        }
        return List.copyOf(checks);
    }
}
