package org.motifex.host.internal.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Plugin;
import org.motifex.api.command.UsageException;
import org.motifex.toolkit.Suggestions;

/** All installed plugins. Those of a kind are created when that kind is first asked for. Safe for many threads. */
public final class PluginCatalog {
    private final List<PluginSource> sources;
    private final PluginPolicy policy;
    private final Consumer<String> warnings;
    private final Map<Class<?>, Loaded<?>> loaded = new HashMap<>();
    private final Map<Class<?>, Roster<?>> serving = new HashMap<>();

    private record Loaded<P extends Plugin>(List<Installed<P>> enabled, Roster<P> roster) {}

    private PluginCatalog(List<PluginSource> sources, PluginPolicy policy, Consumer<String> warnings) {
        this.policy = policy;
        this.sources = sources;
        this.warnings = warnings;
    }

    /** The plugins on the class path and in the folders. Each jar that does not load gives one warning. */
    public static PluginCatalog load(List<Path> folders, Consumer<String> warnings) {
        return load(folders, PluginPolicy.NONE, warnings);
    }

    /** As {@link #load(List, Consumer)}, less the plugins that a policy disables or passes over. */
    public static PluginCatalog load(List<Path> folders, PluginPolicy policy, Consumer<String> warnings) {
        PluginCatalog catalog = inFolders(folders, policy, warnings);
        catalog.sources.add(0, PluginSource.classPath());
        return catalog;
    }

    /** Likewise, without the class path, which takes a while to search. */
    public static PluginCatalog inFolders(List<Path> folders, PluginPolicy policy, Consumer<String> warnings) {
        List<PluginSource> sources = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path folder : folders) {
            if (seen.add(folder.toAbsolutePath().normalize())) {
                for (PluginJars jars : PluginJars.in(folder, policy)) {
                    sources.add(PluginSource.of(jars));
                }
            }
        }
        return new PluginCatalog(sources, policy, warnings);
    }

    /** The plugins of every kind, kind by kind. This loads them all. */
    public Stream<Installed<?>> all() {
        return PluginKind.ALL.stream().flatMap(kind -> all(kind).stream());
    }

    /**
     * The plugins of a kind, in the order of their names. Those that share one are all here unless the policy prefers
     * one.
     */
    public <P extends Plugin> List<Installed<P>> all(PluginKind<P> kind) {
        return loaded(kind).roster().chosen();
    }

    @SuppressWarnings("unchecked") // each is stored under its own service
    private synchronized <P extends Plugin> Loaded<P> loaded(PluginKind<P> kind) {
        return (Loaded<P>) loaded.computeIfAbsent(kind.service(), unused -> create(kind));
    }

    private <P extends Plugin> Loaded<P> create(PluginKind<P> kind) {
        List<Installed<P>> plugins = new ArrayList<>();
        for (PluginSource source : sources) {
            for (Installed<P> plugin : source.providers(kind, warnings)) {
                if (!policy.disables(plugin)) {
                    plugins.add(plugin);
                }
            }
        }
        plugins.sort((one, other) -> one.name().compareTo(other.name()));
        return new Loaded<>(plugins, new Roster<>(plugins, policy));
    }

    /** The plugins of a kind, then those of the kinds that extend it: a regex engine serves as an engine. */
    @SuppressWarnings("unchecked") // the plugin of a narrower kind is a P, and Installed only hands it out
    private synchronized <P extends Plugin> Roster<P> serving(PluginKind<P> kind) {
        return (Roster<P>) serving.computeIfAbsent(kind.service(), service -> {
            List<Installed<P>> plugins = new ArrayList<>(loaded(kind).enabled());
            for (PluginKind<?> other : PluginKind.ALL) {
                if (other.service() != service && service.isAssignableFrom(other.service())) {
                    plugins.addAll(loaded((PluginKind<P>) other).enabled());
                }
            }
            return new Roster<>(plugins, policy);
        });
    }

    /**
     * The plugin of a kind with this name, if there is one.
     *
     * @throws InputException if several have the name and the policy prefers none
     */
    public <P extends Plugin> Optional<Installed<P>> find(PluginKind<P> kind, String name) {
        return serving(kind).find(name);
    }

    /** A line for each name that plugins share, which says who wins or that nobody does. This loads every kind. */
    public List<String> sharedNames() {
        return PluginKind.ALL.stream()
                .flatMap(kind -> serving(kind).remarks())
                .distinct()
                .toList();
    }

    /**
     * The plugin of a kind with this name.
     *
     * @throws InputException which lists the names that exist, if there is none
     */
    public <P extends Plugin> Installed<P> named(PluginKind<P> kind, String name) {
        return find(kind, name).orElseThrow(() -> new InputException(absence(kind, name), choices(kind)));
    }

    /** The plugin that an option names. A name that does not exist is bad usage. */
    public <P extends Plugin> Installed<P> chosen(PluginKind<P> kind, String name) {
        return find(kind, name).orElseThrow(() -> new UsageException(absence(kind, name) + "; " + choices(kind)));
    }

    /** The plugin that ranks highest among those that suit, with the same check for twins as {@link #find}. */
    public <P extends Plugin> Optional<Installed<P>> best(
            PluginKind<P> kind, Predicate<? super P> suits, ToIntFunction<? super P> rank) {
        Installed<P> best = null;
        int bestRank = Integer.MIN_VALUE;
        for (Installed<P> candidate : serving(kind).chosen()) {
            if (candidate.call(suits::test)) {
                int ownRank = candidate.call(rank::applyAsInt);
                if (best == null || ownRank > bestRank) {
                    best = candidate;
                    bestRank = ownRank;
                }
            }
        }
        return best == null ? Optional.empty() : find(kind, best.name());
    }

    /**
     * The format whose claim to a file is the strongest above 0, or the first by name of several. That draws a warning
     * unless all are Motifex's own, whose order is intended.
     */
    public <P extends Plugin> Optional<Installed<P>> formatOf(
            PluginKind<P> kind, String file, ToIntFunction<? super P> claim, Consumer<String> ties) {
        TreeMap<Integer, List<Installed<P>>> byClaim = new TreeMap<>();
        for (Installed<P> format : serving(kind).chosen()) {
            byClaim.computeIfAbsent(format.call(claim::applyAsInt), absent -> new ArrayList<>())
                    .add(format);
        }
        if (byClaim.isEmpty() || byClaim.lastKey() <= 0) {
            return Optional.empty();
        }
        List<Installed<P>> rivals = byClaim.lastEntry().getValue();
        Installed<P> first = named(kind, rivals.get(0).name());
        for (Installed<P> rival : rivals.subList(1, rivals.size())) {
            if (!first.isBuiltIn() || !rival.isBuiltIn()) {
                ties.accept(file + " is read by the " + first + ", but the " + rival + " claims it too; to choose, add "
                        + kind.name() + ":" + first.name() + " or " + kind.name() + ":" + rival.name()
                        + " to disable in the configuration");
            }
        }
        return Optional.of(first);
    }

    /** Says that a kind has no plugin of a name, and which was probably meant. */
    public String absence(PluginKind<?> kind, String name) {
        return "there is no " + kind + " '" + name + "'"
                + Suggestions.forName(name, serving(kind).names());
    }

    /** A remedy that lists the names of a kind. */
    public String choices(PluginKind<?> kind) {
        String names = String.join(", ", serving(kind).names());
        String remedy =
                names.isEmpty() ? "none is installed, so add its jar to a plugin folder" : "use one of " + names;
        return policy.disabled().isEmpty()
                ? remedy
                : remedy + ", or change disable in the configuration, which leaves out "
                        + String.join(", ", policy.disabled());
    }
}
