package org.motifex.host.internal.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Plugin;

/** Some enabled plugins, with the policy already applied. A run consults it for every motif. Immutable. */
final class Roster<P extends Plugin> {
    private final Map<String, NameConflict<P>> byName = new LinkedHashMap<>();
    private final List<Installed<P>> chosen;

    Roster(List<Installed<P>> plugins, PluginPolicy policy) {
        Map<String, List<Installed<P>>> groups = new LinkedHashMap<>();
        for (Installed<P> plugin : plugins) {
            groups.computeIfAbsent(plugin.name(), name -> new ArrayList<>()).add(plugin);
        }
        List<Installed<P>> all = new ArrayList<>();
        groups.forEach((name, group) -> {
            NameConflict<P> namesakes = new NameConflict<>(group, policy.choose(group));
            byName.put(name, namesakes);
            all.addAll(namesakes.chosen());
        });
        chosen = List.copyOf(all);
    }

    /** All but those that lose to a preferred namesake. */
    List<Installed<P>> chosen() {
        return chosen;
    }

    Set<String> names() {
        return byName.keySet();
    }

    /**
     * The plugin with a name, if there is one.
     *
     * @throws InputException if several have the name and the policy prefers none
     */
    Optional<Installed<P>> find(String name) {
        NameConflict<P> namesakes = byName.get(name);
        return namesakes == null ? Optional.empty() : Optional.of(namesakes.winner());
    }

    /** A line for each name that plugins share. */
    Stream<String> remarks() {
        return byName.values().stream().flatMap(namesakes -> namesakes.remark().stream());
    }
}
