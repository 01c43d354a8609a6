package org.motifex.host.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** Puts questions about a motif to the significance methods of a run, until one answers. */
record MethodChoice(PluginCatalog plugins, Providers providers, Background background) {
    /** The priority of {@link SignificanceMethod#priority methods that work by automata}. */
    private static final int AUTOMATA = 200;

    /** Asks the method that the user named, and if that has no answer, each in the order of priority. */
    <T> T askAny(Motif motif, Function<SignificanceMethod, Optional<T>> question) {
        return named().flatMap(method -> firstAnswer(List.of(method), motif, question))
                .or(() -> firstAnswer(byPriority(), motif, question))
                .orElseThrow(() -> noMethod(motif));
    }

    /** Asks each method in the order of priority, for a question that may have no answer. */
    <T> Optional<T> askAll(Motif motif, Function<SignificanceMethod, Optional<T>> question) {
        return firstAnswer(byPriority(), motif, question);
    }

    /** Asks the method that the user named, or if none was named, each in the order of priority. */
    <T> T ask(Motif motif, Function<SignificanceMethod, Optional<T>> question) {
        Optional<Installed<SignificanceMethod>> named = named();
        List<Installed<SignificanceMethod>> methods = named.map(List::of).orElseGet(this::byPriority);
        return firstAnswer(methods.stream().filter(this::heedsEveryOption).toList(), motif, question)
                .orElseThrow(() -> named.map(method -> new InputException(
                                "the method " + method.name() + " cannot answer this for " + motif.id(),
                                "use --method auto"))
                        .orElseGet(() -> noMethod(motif)));
    }

    private <T> Optional<T> firstAnswer(
            List<Installed<SignificanceMethod>> methods,
            Motif motif,
            Function<SignificanceMethod, Optional<T>> question) {
        for (Installed<SignificanceMethod> installed : methods) {
            if (installed.call(method -> method.takes(motif.model(), background))) {
                // Asking by name refuses a method that has a namesake.
                Optional<T> answer =
                        plugins.named(PluginKind.METHOD, installed.name()).call(question);
                if (answer.isPresent()) {
                    return answer;
                }
            }
        }
        return Optional.empty();
    }

    /** An option of one method changes the question, so a method that does not know it would answer another. */
    private boolean heedsEveryOption(Installed<SignificanceMethod> method) {
        return optionsOf(method).toList().containsAll(givenOptions());
    }

    private List<String> givenOptions() {
        return plugins.all(PluginKind.METHOD).stream()
                .flatMap(MethodChoice::optionsOf)
                .filter(providers.settings().values()::containsKey)
                .toList();
    }

    private static Stream<String> optionsOf(Installed<SignificanceMethod> method) {
        return method.call(Plugin::options).stream().map(Parameter::name);
    }

    private Optional<Installed<SignificanceMethod>> named() {
        return providers.method().map(name -> plugins.named(PluginKind.METHOD, name));
    }

    private List<Installed<SignificanceMethod>> byPriority() {
        List<Installed<SignificanceMethod>> methods = new ArrayList<>(plugins.all(PluginKind.METHOD));
        methods.sort((one, other) -> Integer.compare(priority(other), priority(one)));
        return methods;
    }

    private static int priority(Installed<SignificanceMethod> method) {
        return method.call(SignificanceMethod::priority);
    }

    private InputException noMethod(Motif motif) {
        String options = String.join(" and --", givenOptions());
        return new InputException(
                "no significance method can answer this for " + motif.id(),
                options.isEmpty() ? "add the jar of one to a plugin folder" : "leave out --" + options);
    }

    /** Asks the methods that count overlaps rightly, or only the one that the user named if it is among them. */
    <T> Optional<T> askExact(Motif motif, Function<SignificanceMethod, Optional<T>> question) {
        List<Installed<SignificanceMethod>> methods = named().map(List::of).orElseGet(this::byPriority).stream()
                .filter(method -> priority(method) >= AUTOMATA)
                .toList();
        return firstAnswer(methods, motif, question);
    }
}
