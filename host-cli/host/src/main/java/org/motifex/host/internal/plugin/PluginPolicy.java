package org.motifex.host.internal.plugin;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.motifex.api.Plugin;

/**
 * A site's say over which plugins are used. A jar is written as its file name or as its path.
 *
 * @param disabled what is left out: each a {@code kind:name}, a name of any kind, or a jar, which is then never opened
 * @param preferred the jars that win among plugins of one name, the earlier over the later
 */
public record PluginPolicy(List<String> disabled, List<String> preferred) {

    /** Nothing is disabled, and a name that two plugins share cannot be used. */
    public static final PluginPolicy NONE = new PluginPolicy(List.of(), List.of());

    /** Copies the lists. */
    public PluginPolicy {
        disabled = List.copyOf(disabled);
        preferred = List.copyOf(preferred);
    }

    boolean disablesJar(String jar) {
        for (String entry : disabled) {
            if (names(entry, jar)) {
                return true;
            }
        }
        return false;
    }

    boolean disables(Installed<?> plugin) {
        return disabled.contains(plugin.name())
                || disabled.contains(plugin.kind().name() + ":" + plugin.name())
                || disablesJar(plugin.jar());
    }

    /** Those of some namesakes that the first applicable preference names, or all of them if none applies. */
    <P extends Plugin> List<Installed<P>> choose(List<Installed<P>> namesakes) {
        for (String entry : preferred) {
            List<Installed<P>> chosen = namesakes.stream()
                    .filter(plugin -> names(entry, plugin.jar()))
                    .toList();
            if (!chosen.isEmpty()) {
                return chosen;
            }
        }
        return namesakes;
    }

    /** Whether an entry of a policy names a jar. */
    public static boolean names(String entry, String jar) {
        try {
            Path path = Path.of(jar).toAbsolutePath().normalize();
            return path.endsWith(Path.of(entry).normalize());
        } catch (InvalidPathException e) {
            return false; // such as kind:name on Windows
        }
    }
}
