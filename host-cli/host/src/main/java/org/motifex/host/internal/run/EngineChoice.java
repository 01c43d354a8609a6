package org.motifex.host.internal.run;

import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.model.Model;
import org.motifex.api.search.SearchEngine;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** Chooses the engine for a model. */
final class EngineChoice {
    private EngineChoice() {}

    /** The engine that the user named if it takes the model, and otherwise the fastest that does. */
    static Installed<SearchEngine> of(Model model, PluginCatalog plugins, Optional<String> requested) {
        return requested
                .map(name -> plugins.named(PluginKind.ENGINE, name))
                .filter(named -> named.call(engine -> engine.takes(model)))
                .or(() -> plugins.best(
                        PluginKind.ENGINE,
                        engine -> engine.priority() >= 0 && engine.takes(model),
                        SearchEngine::priority))
                .orElseThrow(() -> noEngine(model, plugins));
    }

    private static InputException noEngine(Model model, PluginCatalog plugins) {
        String kind = model.getClass().getSimpleName();
        return plugins.best(PluginKind.ENGINE, engine -> engine.takes(model), SearchEngine::priority)
                .map(engine -> new InputException(
                        "the model " + kind + " needs an engine that runs only on request",
                        "add --engine " + engine.name()))
                .orElseGet(() -> new InputException(
                        "no engine can search for the model " + kind, "add the jar of its engine to a plugin folder"));
    }
}
