package org.motifex.host.internal.plugin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.motifex.api.InputException;
import org.motifex.api.Plugin;

/**
 * The enabled plugins that answer to one name; at least one.
 *
 * @param chosen those that the policy prefers, or all if it prefers none
 */
record NameConflict<P extends Plugin>(List<Installed<P>> plugins, List<Installed<P>> chosen) {
    private static final String REMEDY =
            "in the configuration, set prefer to the jar that should win, or add the other to disable";

    /**
     * The plugin that the name stands for.
     *
     * @throws InputException if the policy leaves several
     */
    Installed<P> winner() {
        if (chosen.size() > 1) {
            throw new InputException(clash(), REMEDY);
        }
        return chosen.get(0);
    }

    /** Who shares the name and what comes of it, if it is shared. */
    Optional<String> remark() {
        if (plugins.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(
                chosen.size() == 1
                        ? clash() + "; " + chosen.get(0).jar() + " wins, as prefer says"
                        : clash() + ", so it cannot be used; " + REMEDY);
    }

    private String clash() {
        return plugins.stream().map(Installed::jar).collect(Collectors.joining(" and ")) + " each provide the "
                + plugins.get(0).kind() + " " + plugins.get(0).name();
    }
}
