package org.motifex.api;

import java.util.List;

/**
 * A named provider, found by {@link java.util.ServiceLoader} under one of the service interfaces that extend this one.
 *
 * <p>A plugin is created once and then used from many threads, so it holds no mutable state. Every installed plugin of
 * a kind is created when the first of that kind is needed: keep constructors and static initialisers trivial.
 */
public interface Plugin {

    /** The name that users type: lower-case words joined by hyphens, unique among plugins of its kind. */
    String name();

    /** One line for listings and help. */
    String description();

    /** The {@code key=value} settings that a motif definition takes. Help and error messages are made from them. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /**
     * The settings for a whole run that this plugin reads from the {@link Settings} of its context. Commands that use
     * this kind of plugin offer each as {@code --name}. Plugins that declare the same name share its value.
     * Hit writers, graphics devices and sequence formats have no context, and are given the settings in their calls.
     */
    default List<Parameter<?>> options() {
        return List.of();
    }
}
