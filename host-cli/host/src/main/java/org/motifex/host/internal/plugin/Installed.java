package org.motifex.host.internal.plugin;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.motifex.api.InputException;
import org.motifex.api.Plugin;
import org.motifex.api.command.UsageException;

/**
 * A plugin and where it came from.
 *
 * @param jar the jar or folder that holds it
 */
public record Installed<P extends Plugin>(PluginKind<? extends P> kind, String name, P plugin, String jar) {

    /** The version in the jar's manifest, or {@code unknown}. */
    public String version() {
        return Objects.requireNonNullElse(plugin.getClass().getPackage().getImplementationVersion(), "unknown");
    }

    boolean isBuiltIn() {
        return plugin.getClass().getName().startsWith("org.motifex.plugins.");
    }

    /**
     * Calls the plugin. Faults of the input, of files and of other plugins pass through, as do a cancellation and a
     * lack of memory.
     *
     * @throws PluginFailure which names this plugin, if it fails in any other way
     */
    public <T> T call(Function<? super P, T> work) {
        try {
            return work.apply(plugin);
        } catch (InputException
                | UsageException
                | UncheckedIOException
                | PluginFailure
                | CancellationException
                | OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) { // other JVM languages throw checked exceptions undeclared
            throw PluginFailure.during(this, e);
        }
    }

    /** As {@link #call}, for work with no result. */
    public void run(Consumer<? super P> work) {
        call(self -> {
            work.accept(self);
            return self;
        });
    }

    @Override
    public String toString() {
        return kind + " " + name + " (" + jar + ")";
    }
}
